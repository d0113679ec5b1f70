#include <gmock/gmock.h>

#include "engine/testing/runs.h"

namespace sigconform {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<std::string> lines_of(const std::vector<SuiteChange>& changes) {
  std::vector<std::string> lines;
  lines.reserve(changes.size());
  for (const SuiteChange& change : changes) lines.push_back(change.rule + ": " + change.change);
  return lines;
}

class Deviations : public testing::Test {
 protected:
  RunResult run_with(const std::string& suite, const Bytes& record = good_record(), bool certifies = false) {
    return run_on({record}, {.suite = folder.write("suite.yaml", suite), .certifies = certifies});
  }

  /// Table A.2 is replaced by its row on the month, with these keys.
  RunResult run_with_month_row(const std::string& keys, const Bytes& record = good_record()) {
    folder.write("own.yaml",
                 "name: annex-a-full\norigin: standard\nformats: [full]\nrules: [{id: T-11, " + keys + "}]");
    return run_with("extends: annex-a\ntables: [own.yaml]", record);
  }

  std::vector<std::string> deviations_of(const std::string& rest) {
    return lines_of(run_with("extends: default\n" + rest, good_record(), true).deviations);
  }

  TemporaryFolder folder;
};

const std::string month_row = "requirements: [R13], level: 1, field: representation.capture.month, op: EQ, ";

TEST_F(Deviations, OtherRowsGiveNoVerdictByAnnexAEitherWay) {
  for (const Bytes& record : {good_record(), record_with_month_13()}) {
    const RunResult run = run_with_month_row(month_row + "operand: 1..12", record);
    EXPECT_EQ(run.exit_code, record == good_record() ? 0 : 1);
    EXPECT_EQ(run.annex_a, Verdict::inconclusive);
    EXPECT_EQ(run.records[0].annex_a, Verdict::inconclusive);
    EXPECT_EQ(run.suite.tables[row_of(run.rules, "T-11").table].origin, "user");
    EXPECT_THAT(lines_of(run.annex_a_differences),
                ElementsAre("T-1 to T-10, T-12 to T-281, T-284 to T-286: not in the suite",
                            "T-11: replaced by a rule that tests something else"));
  }
}

TEST_F(Deviations, ARowIsKnownByWhatItTests) {
  const auto is_same = [&](const std::string& keys) {
    return run_with_month_row(keys).annex_a_differences.size() == 1;
  };
  const std::string printed = month_row + "operand: '1..12, 255'";
  EXPECT_TRUE(is_same(printed + ", title: other words, severity: warning, hint: none"));
  for (const char* more : {"when: false", "evidence: source", "formats: [compressed]", "each: quality",
                           "message: '{quality.score}'", "at: quality.score", "checks: [{holds: true}]"}) {
    EXPECT_FALSE(is_same(printed + ", " + more)) << more;
  }
  for (const auto& [from, to] : {std::pair{"R13", "R14"}, {"level: 1", "level: 2"}, {"month", "day"}, {"EQ", "NEQ"}}) {
    EXPECT_FALSE(is_same(std::string(printed).replace(printed.find(from), std::string(from).size(), to))) << to;
  }
}

TEST_F(Deviations, ARowOfAnotherFormatLeavesAnnexAsVerdictAlone) {
  const RunResult run = run_with_month_row(month_row + "operand: any", good_record(Format::compressed));
  EXPECT_EQ(run.annex_a, Verdict::pass);
  EXPECT_THAT(run.annex_a_differences, IsEmpty());
}

TEST_F(Deviations, ATableThatCallsItselfOursIsTheUsers) {
  for (const std::string origin : {"standard", "sigconform"}) {
    folder.write("own.yaml", "origin: " + origin + "\nrules: [{id: T-589, level: 1, holds: false, required: true}]");
    const RunResult run = run_with("extends: default\ntables: [own.yaml]");
    EXPECT_EQ(run.verdict, Verdict::fail);
    EXPECT_EQ(run.annex_a, Verdict::pass);
    EXPECT_EQ(run.suite.tables[row_of(run.rules, "T-589").table].origin, "user");
  }
}

TEST_F(Deviations, NoTableTakesAwayARequiredRule) {
  for (const std::string rules : {"[]", "[{id: C-format, level: 1, holds: true, formats: [unknown]}]"}) {
    folder.write("format.yaml", "rules: " + rules);
    const RunResult run = run_with("extends: default\ntables: [format.yaml]", Bytes(64, 0x01));
    EXPECT_EQ(run.exit_code, 1);
    EXPECT_EQ(run.records[0].more().findings.at(0).words->id, "C-format");
  }
}

TEST_F(Deviations, ACopyOfAnEarlierReleaseLoadsBesideTheShippedTables) {
  folder.write("decisions.yaml", "decisions: []");
  folder.write("requirements-2007.yaml", "requirements: []");
  folder.write("warnings.yaml", "rules: [{id: W-wrapped, level: 1, severity: warning, holds: true}]");
  const RunResult run = run_with(
      "extends: default\ntables: [decisions.yaml, requirements-2007.yaml, warnings.yaml]\n"
      "changes: [{rule: W-wrapped, leave_out: true, reason: ours are known}]");
  EXPECT_EQ(run.exit_code, 0);
  EXPECT_EQ(run.suite.tables[row_of(run.rules, "W-wrapped").table].name, "format");
  EXPECT_EQ(row_of(run.rules, "W-wrapped").not_asked, 0U);
  EXPECT_EQ(run_with("extends: annex-a\ntables: [warnings]").exit_code, 0);
}

TEST_F(Deviations, AUsersRuleCannotPassOneOfOurRequirements) {
  folder.write("own.yaml", "rules: [{id: L-1, level: 3A, requirements: [R34], holds: true}]");
  EXPECT_EQ(row_of(run_with("extends: annex-a\nlevel: 3\ntables: [own.yaml]").requirements, "R34").result,
            Result::not_tested);
}

TEST_F(Deviations, OnlyALooserToleranceIsOne) {
  EXPECT_THAT(deviations_of("tolerances: {line_band: 0.5, still_samples: 200, source_steps: 1}"), IsEmpty());
  EXPECT_THAT(deviations_of("tolerances: {line_band: {value: 2, looser: lower}, still_samples: 50, line_length: 19}"),
              ElementsAre(": tolerance line_band is 2 mm, in place of 1 mm",
                          ": tolerance line_length is 19 mm, in place of 20 mm",
                          ": tolerance still_samples is 50 samples, in place of 100 samples"));
}

TEST_F(Deviations, OnlyAWeakerRuleIsOne) {
  EXPECT_THAT(deviations_of("changes: [{rule: W-time-origin, severity: error, reason: r}]"), IsEmpty());
  EXPECT_THAT(deviations_of(
                  "changes: [{rule: C-mean, leave_out: true, reason: r}, {rule: C-mean, leave_out: false, reason: r}]"),
              IsEmpty());
  EXPECT_THAT(
      deviations_of(
          "changes: [{rule: W-time-origin, leave_out: true, reason: r}, {rule: C-mean, severity: warning, reason: r}]"),
      ElementsAre("C-mean: made a warning", "W-time-origin: left out"));
}

TEST_F(Deviations, AReasonDoesNotPassToAnotherValue) {
  folder.write("parent.yaml", "extends: default\ntolerances: {line_band: {value: 2, reason: a thick pen}}");
  const auto reason = [&](const std::string& value) {
    return run_with("extends: parent.yaml\ntolerances: {line_band: " + value + "}", good_record(), true)
        .deviations.at(0)
        .reason;
  };
  EXPECT_EQ(reason("2"), "a thick pen");
  EXPECT_EQ(reason("3"), "");
  EXPECT_EQ(reason("{value: 3, reason: ' '}"), "");
}

TEST(ShippedTables, EachToleranceHasAUnit) {
  for (const auto& [name, note] : load_rulebook("best-practice", record_vocabulary()).tolerance_notes) {
    EXPECT_NE(note.unit, "") << name;
  }
}

TEST(ShippedTables, APrintedRowWithFurtherChecksSaysSo) {
  const Rulebook book = load_rulebook("annex-a", record_vocabulary());
  for (const Rule& rule : book.rules) {
    const std::vector<CheckGroup> groups = book.checks_of(rule);
    const bool one_check = groups.size() == 1 && groups[0].checks.size() == 1;
    EXPECT_EQ(rule.beyond_print.empty(), one_check || !rule.is_printed) << rule.id;
  }
}

}  // namespace
}  // namespace sigconform
