#include <gmock/gmock.h>

#include "engine/testing/shelves.h"

namespace sigconform {
namespace {

using testing::ElementsAre;

Result compared(const std::string& field, const std::string& op, const std::string& operand) {
  return judge_shelves("field: " + field + ", op: " + op + ", operand: \"" + operand + "\"").results[0];
}

TEST(Judge, EachOperatorTurnsAtItsBoundary) {
  const std::vector<std::array<std::string, 3>> rows{{"EQ", "1..7", "1..6"},
                                                     {"EQ", "1, 0x07", "1, 8..9"},
                                                     {"EQ", "{3 + 4}..9", "{seven + 1}..9"},
                                                     {"NEQ", "8..9", "1, 7"},
                                                     {"LT", "8", "7"},
                                                     {"LTE", "7", "6"},
                                                     {"GT", "6", "7"},
                                                     {"GTE", "7", "8"}};
  for (const auto& [op, passing, failing] : rows) {
    EXPECT_EQ(compared("seven", op, passing), Result::pass) << op << " " << passing;
    EXPECT_EQ(compared("seven", op, failing), Result::fail) << op << " " << failing;
  }
}

TEST(Judge, ARowThatAcceptsEveryValuePassesOnlyWhatItRead) {
  EXPECT_EQ(compared("seven", "EQ", "any"), Result::pass);
  EXPECT_EQ(compared("none", "EQ", "any"), Result::not_applicable);
  EXPECT_EQ(compared("torn", "EQ", "any"), Result::not_tested);
  EXPECT_EQ(compared("seven", "EQ", "{torn}"), Result::not_tested);
}

TEST(Judge, AnUntestedRuleHasItsReason) {
  EXPECT_THAT(judge_shelves("when: torn > 0, holds: true").reasons, ElementsAre("the label is torn"));
  EXPECT_THAT(judge_shelves("holds: untested('no scales')").reasons, ElementsAre("no scales"));
}

TEST(Judge, APassElsewhereDoesNotHideAnUntestedCheck) {
  EXPECT_EQ(judge_shelves("checks: [{holds: true}, {holds: torn > 0}, {holds: true}]").results[0], Result::not_tested);
  EXPECT_EQ(judge_shelves("checks: [{holds: torn > 0}, {holds: false}]").results[0], Result::fail);
}

TEST(Judge, AFailureElsewhereDoesNotHideAnUntestedPlace) {
  for (const std::vector<double>& boxes : {std::vector<double>{1, 2}, {2, 1}}) {
    const Judgement judgement = judge_shelves("holds: \"if(box.weight == 1, untested('light'), false)\"", {boxes});
    EXPECT_EQ(judgement.results[0], Result::fail);
    EXPECT_THAT(judgement.reasons, ElementsAre("light"));
  }
}

TEST(Judge, AWarningDoesNotHideThatALaterCheckWasNotTested) {
  const Judgement judgement =
      judge_shelves("severity: warning, checks: [{holds: false}, {holds: seven == 8}, {holds: torn > 0}]");
  EXPECT_EQ(judgement.faults.size(), 1U);
  EXPECT_EQ(judgement.obstacles.size(), 1U);
}

TEST(Judge, FiguresBeyondTheLimitAreCounted) {
  const Judgement judgement = judge_shelves("holds: shelf.boxes == 0, shows: [{name: boxes, value: shelf.boxes}]",
                                            std::vector<std::vector<double>>(600));
  EXPECT_EQ(judgement.figures.size(), max_figures_per_rule);
  EXPECT_THAT(judgement.figure_counts, ElementsAre(600));
}

TEST(Judge, AFaultGivesItsBytesAndValuesInWords) {
  const Fault fault = judge_shelves(R"(field: seven, op: EQ, operand: "0x01..0x06, 0x09")").faults.at(0);
  EXPECT_EQ(fault.location.offset, 4U);
  EXPECT_EQ(fault.words->expected, "0x01..0x06, 0x09");
  EXPECT_EQ(fault.words->actual, "0x0007");
  EXPECT_EQ(fault.words->message, "seven is 7; allowed are 1 to 6, or 9");
}

TEST(Judge, OnlyAHintWithEvidenceIsGiven) {
  const Fault fault = judge_shelves(R"(field: seven, op: EQ, operand: "0x0700", message: "{owner} has {seven:hex}",
      hints: [{when: torn > 0, hint: unknown}, {when: seven == 8, hint: untrue},
              {when: fault.reversed == fault.expected, hint: swapped}, {hint: later}, {cause: as it happens}])")
                          .faults.at(0);
  EXPECT_EQ(fault.words->hint, "swapped");
  EXPECT_EQ(fault.words->message, "ab has 0x07; as it happens");
}

TEST(Judge, FaultsShareTheirWordsOnlyWhereAllValuesInThemAreTheSame) {
  // Each rule takes the weight into its words in another way.
  for (const char* keys :
       {R"(field: box.weight, op: LT, operand: 0)", R"(each: box, field: seven, op: EQ, operand: "{box.weight}")",
        R"(each: box, holds: false, message: "{box.weight}")",
        R"(each: box, holds: false, expected: "{if(box.weight == 1, 'light', 'heavy')}")",
        R"(each: box, holds: false, actual: "{box.weight == 1}")", R"(each: box, holds: false, hint: "{box.weight}")",
        R"(each: box, holds: false, hints: [{when: box.weight == 1, cause: a}, {cause: b}])"}) {
    const std::vector<Fault> faults = judge_shelves(keys, {{1}, {2}, {1}}).faults;
    ASSERT_EQ(faults.size(), 3U) << keys;
    const auto text = [&](std::size_t index) {
      const FindingWords& words = *faults[index].words;
      return words.message + words.expected + words.actual + words.hint;
    };
    EXPECT_NE(text(0), text(1)) << keys;
    EXPECT_EQ(faults[0].words, faults[2].words) << keys;
  }
}

TEST(Judge, ManyFailingInstancesMakeOneFindingForEachParent) {
  const Judgement judgement = judge_shelves("holds: box.weight <= suite.limit", {{1, 11, 12, 13}, {2}, {20}});
  ASSERT_EQ(judgement.faults.size(), 2U);
  EXPECT_EQ(judgement.faults[0].place[2], 2U);
  EXPECT_EQ(judgement.faults[0].count, 3U);
  EXPECT_EQ(judgement.faults[1].place[1], 3U);
  EXPECT_EQ(judgement.faults[1].count, 1U);
}

TEST(Judge, FindingsBeyondTheLimitAreCounted) {
  const Judgement judgement = judge_shelves("holds: shelf.boxes > 0", std::vector<std::vector<double>>(100));
  EXPECT_EQ(judgement.faults.size(), max_faults_per_rule);
  ASSERT_EQ(judgement.surplus.size(), 1U);
  EXPECT_EQ(judgement.surplus[0].count, 100 - max_faults_per_rule);
}

TEST(Judge, ARuleWithNothingToRangeOverDoesNotPass) {
  EXPECT_EQ(judge_shelves("holds: box.weight > 0", {{}}).results[0], Result::not_applicable);
}

TEST(Plan, HoldsOnlyTheRulesOfItsFormatLevelAndEvidence) {
  const Rulebook book = shelf_rules(R"(rules:
    - {id: A, level: 1, holds: true}
    - {id: B, level: 2, holds: true, formats: new}
    - {id: C, level: 3A, holds: true, evidence: scales})");
  EXPECT_THAT(Plan(book, 0, {2}).rules, ElementsAre(0));
  EXPECT_THAT(Plan(book, 1, {1}).rules, ElementsAre(0));
  EXPECT_THAT(Plan(book, 1, {3}).rules, ElementsAre(0, 1));
  EXPECT_THAT(Plan(book, 0, {3, 1}).rules, ElementsAre(0, 2));

  Shelves shelves;
  const Judgement insisted = Judge(Plan(book, 0, {3, 0, true})).judge(shelves);
  EXPECT_THAT(insisted.results, ElementsAre(Result::pass, Result::not_tested));
  EXPECT_THAT(insisted.reasons, ElementsAre("it needs --scales"));
}

}  // namespace
}  // namespace sigconform
