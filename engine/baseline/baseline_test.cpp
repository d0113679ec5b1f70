#include "engine/baseline/baseline.h"

#include <gtest/gtest.h>

#include <filesystem>

#include "engine/base/temporary_folder.h"
#include "reports/testing/runs.h"

namespace sigconform::test_runs {
namespace {

class BaselineGate : public testing::Test {
 protected:
  /// The exit code of `now`, with the report of `before` as its baseline.
  int gate() {
    const Verdict verdict = now.verdict;
    Baseline baseline = read_baseline(folder_.write("old.json", json_of(before)));
    EXPECT_FALSE(baseline.by_other_release);
    baseline.by_other_release = by_other_release;
    compare_with_baseline(baseline, now);
    EXPECT_EQ(now.verdict, verdict);
    result = now.baseline.value_or(BaselineComparison{});
    return now.exit_code;
  }
  static Finding& faulty(RunResult& run, const std::string& path = "pad/a", std::uint32_t rule = month,
                         const Place& place = {1}) {
    add_record(run, path);
    return add_finding(run, rule, place);
  }
  std::string only_unconfirmed() const {
    return result.mended.empty() && result.unconfirmed.size() == 1 ? result.unconfirmed[0].reason : "not exactly one";
  }

  RunResult before = empty_run();
  RunResult now = empty_run();
  BaselineComparison result;
  bool by_other_release = false;

 private:
  TemporaryFolder folder_;
};

TEST_F(BaselineGate, ExcusesAKnownFaultThoughItsOffsetMoved) {
  faulty(before, awkward_name);
  faulty(now, awkward_name).offset = 99;
  EXPECT_EQ(gate(), 0);
  EXPECT_TRUE(now.records[0].more().findings[0].known);
  EXPECT_EQ(result.known_findings, 1U);
  EXPECT_EQ(result.new_findings + result.mended.size() + result.unconfirmed.size(), 0U);
}

TEST_F(BaselineGate, AnyOtherRecordRulePlaceOrFieldIsNew) {
  faulty(before);
  for (int change = 0; change < 7; ++change) {
    now = empty_run();
    Finding& finding = faulty(now, change == 0 ? "pad/b" : "pad/a", change == 1 ? mean : month);
    if (change == 2) finding.place.representation = 2;
    if (change == 3) finding.place.channel = ChannelName("Y");
    if (change == 4) reword(finding).field = "another";
    if (change == 5) finding.count = 2;
    if (change == 6) add_finding(now, month);
    EXPECT_EQ(gate(), 1) << change;
    EXPECT_EQ(result.new_findings, 1U) << change;
  }
}

TEST_F(BaselineGate, KnowsAFieldThatAnotherReleaseNamedOtherwise) {
  faulty(before);
  reword(faulty(now)).field = "renamed";
  now.rules[month].fields = {"renamed"};
  EXPECT_EQ(gate(), 1);
  by_other_release = true;
  EXPECT_EQ(gate(), 0);
  now.rules[month].fields.emplace_back("a.field");
  EXPECT_EQ(gate(), 1);
}

TEST_F(BaselineGate, AnotherReleaseMayPlaceAndCountAFaultInTheSameBytesOtherwise) {
  faulty(before);
  faulty(now, "pad/a", month, {1, 0, 7}).count = 3;
  add_untested(now, "in new words", {mean});
  before.records[0].hashed = now.records[0].hashed = true;
  EXPECT_EQ(gate(), 1);
  by_other_release = true;
  EXPECT_EQ(gate(), 0);
  EXPECT_EQ(result.mended.size() + result.unconfirmed.size(), 0U);
  now.records[0].sha256[0] = 1;
  EXPECT_EQ(gate(), 1);
}

TEST_F(BaselineGate, StrictFailsForACertainMistakeThatItDoesNotKnow) {
  const MistakeWords words{.id = "M-example"};
  faulty(now, "pad/a", flat).follows = true;
  last_details(now).diagnosis.causes = SharedList(std::vector{Cause{.words = &words, .certain = false}});
  const auto strict_gate = [&] {
    gate();
    apply_strict_gate(nullptr, now);
    return now.exit_code;
  };
  EXPECT_EQ(strict_gate(), 0);
  last_details(now).diagnosis.causes = SharedList(std::vector{Cause{.words = &words, .certain = true}});
  EXPECT_EQ(strict_gate(), 1);
  faulty(before, "pad/a", flat);
  EXPECT_EQ(strict_gate(), 0);
}

TEST_F(BaselineGate, AWarningExcusesAWarningButNoError) {
  faulty(before, "pad/a", flat);
  now.fail_on = Severity::warning;
  faulty(now, "pad/a", flat);
  EXPECT_EQ(gate(), 0);
  last_details(now).findings[0].severity = Severity::error;
  EXPECT_EQ(gate(), 1);
}

TEST_F(BaselineGate, ANewWarningDoesNotCloseIt) {
  add_record(before, "pad/a");
  faulty(now, "pad/a", flat);
  EXPECT_EQ(gate(), 0);
  EXPECT_EQ(result.new_findings, 1U);
}

TEST_F(BaselineGate, ListsWhatIsMended) {
  faulty(before);
  add_record(now, "pad/a");
  EXPECT_EQ(gate(), 0);
  ASSERT_EQ(result.mended.size(), 1U);
  EXPECT_EQ(result.mended[0].place, "representation 1");
}

TEST_F(BaselineGate, AVanishedOrInconclusiveRecordIsNotMended) {
  faulty(before);
  add_record(now, "pad/b");
  EXPECT_EQ(gate(), 0);
  EXPECT_EQ(only_unconfirmed(), "the record is not in this run");
  add_record(now, "pad/a");
  add_untested(now, "unreadable", {mean});
  EXPECT_EQ(gate(), 3);
  EXPECT_EQ(only_unconfirmed(), "the record is inconclusive");
}

TEST_F(BaselineGate, AFaultThatWasNotLookedForIsNotMended) {
  faulty(before, "pad/a", mean);
  add_record(now, "pad/a").format = 1;
  gate();
  EXPECT_EQ(only_unconfirmed(), "the record's format is now unknown");
  now.records[0].format = 0;
  now.rules[mean].pass = 0;
  now.rules[mean].not_asked = now.rules[mean].not_tested = 1;
  gate();
  EXPECT_EQ(only_unconfirmed(), "the rule was not asked for");
  now.rules[mean].id = "C-other";
  gate();
  EXPECT_EQ(only_unconfirmed(), "the rule is not in this run");
}

TEST_F(BaselineGate, ASampleBehindANewFirstOneIsNotMended) {
  faulty(before, "pad/a", mean, {1, 0, 7});
  faulty(now, "pad/a", mean, {1, 0, 3}).count = 2;
  EXPECT_EQ(gate(), 1);
  EXPECT_EQ(only_unconfirmed(), "the rule still fails on the record, perhaps there too");
}

TEST_F(BaselineGate, AKnownFaultMayHideNoMoreThanBefore) {
  for (RunResult* run : {&before, &now}) {
    faulty(*run, "pad/a", length);
    add_untested(*run, "cut off", {flat});
  }
  add_finding(before, mean);
  EXPECT_EQ(gate(), 0);
  add_untested(now, "cut off", {mean});
  EXPECT_EQ(gate(), 3);
  EXPECT_EQ(only_unconfirmed(), "the rule was not tested: cut off");
}

TEST_F(BaselineGate, ARuleWithAKnownFindingMayBeHiddenElsewhereByOldDamage) {
  for (RunResult* run : {&before, &now}) {
    faulty(*run, "pad/a", length);
    add_untested(*run, "cut off", {flat});
  }
  last_details(now).untested[0].rules.push_back(length);
  EXPECT_EQ(gate(), 0);
}

TEST_F(BaselineGate, ARuleNewToTheSuiteMayBeHiddenByOldDamage) {
  before.rules[mean].id = "C-former";
  for (RunResult* run : {&before, &now}) {
    faulty(*run, "pad/a", length);
    add_untested(*run, "cut off", {flat, mean});
  }
  EXPECT_EQ(gate(), 0);
}

TEST_F(BaselineGate, NeverExcusesMissingEvidence) {
  faulty(before);
  faulty(now);
  now.missing_evidence = {"a circle"};
  EXPECT_EQ(gate(), 3);
  now.missing_evidence.clear();
  add_untested(now, "level 3 needs evidence", {});
  EXPECT_EQ(gate(), 3);
}

TEST_F(BaselineGate, ComparesUnlistedFindingsByTheirNumber) {
  faulty(before, "pad/a", month, {2});
  last_details(before).omitted.push_back({month, 5});
  faulty(now, "pad/a", month, {3});
  last_details(now).omitted.push_back({month, 4});
  EXPECT_EQ(gate(), 0);
  EXPECT_EQ(result.known_findings, 5U);
  last_details(now).omitted[0].count = 5;
  EXPECT_EQ(gate(), 1);
  last_details(now).omitted.clear();
  last_details(now).findings[0].place.representation = 1;
  EXPECT_EQ(gate(), 1);
}

TEST_F(BaselineGate, KnowsARecordUnderAnotherSpellingOrRoot) {
  faulty(before, "pad/deep/a");
  for (const std::string& root : std::vector<std::string>{"./pad", std::filesystem::absolute("pad"), "/moved/to"}) {
    now = empty_run();
    now.sets[0].paths = {root};
    faulty(now, root + "/deep/a");
    EXPECT_EQ(gate(), 0) << root;
  }
}

TEST_F(BaselineGate, DoesNotMistakeANamesakeInASubfolder) {
  faulty(before, "pad/a");
  add_record(before, "pad/deep/a");
  now.sets[0].paths = {"pad/deep"};
  faulty(now, "pad/deep/a");
  EXPECT_EQ(gate(), 1);
}

TEST_F(BaselineGate, KeepsTheSetsOfACampaignApart) {
  before.sets[0].name = "lines";
  now.sets[0].name = "circle";
  faulty(before);
  faulty(now);
  EXPECT_EQ(gate(), 1);
}

}  // namespace
}  // namespace sigconform::test_runs
