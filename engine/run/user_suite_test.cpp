#include <gmock/gmock.h>

#include "engine/testing/helpers.h"
#include "engine/testing/runs.h"

namespace sigconform {
namespace {

class UserSuite : public testing::Test {
 protected:
  RunResult run_with(const std::string& suite, const Bytes& record = record_with_month_13()) {
    return run_on({record}, {.suite = folder.write("lab/suite.yaml", suite)});
  }

  TemporaryFolder folder;
};

TEST_F(UserSuite, ALeftOutRuleIsReportedAndNeverPasses) {
  const RunResult run = run_with("extends: default\nchanges: [{rule: T-11, leave_out: true, reason: old clock}]");
  EXPECT_EQ(run.exit_code, 0);
  EXPECT_EQ(run.annex_a, Verdict::inconclusive);
  EXPECT_EQ(row_of(run.rules, "T-11").reason, "left out by the suite: old clock");
  EXPECT_EQ(row_of(run.requirements, "R13").result, Result::not_tested);
  EXPECT_EQ(run.suite.changes.at(0).reason, "old clock");
}

TEST_F(UserSuite, ALoweredSeverityDoesNotChangeAnnexAsVerdict) {
  const RunResult run = run_with("extends: Annex-A\nchanges: [{rule: T-11, severity: warning, reason: known}]");
  EXPECT_EQ(run.exit_code, 0);
  EXPECT_EQ(run.annex_a, Verdict::fail);
  EXPECT_EQ(row_of(run.requirements, "R13").result, Result::fail);
}

TEST_F(UserSuite, AddsTablesFromBesideItself) {
  folder.write("tables/own.yaml", "rules: [{id: L-1, level: 2, holds: representation.samples >= suite.least}]");
  const std::string suite = "extends: default\ntables: [../tables/own.yaml]\ntolerances: {least: ";
  EXPECT_EQ(run_with(suite + "40}", good_record()).exit_code, 0);
  EXPECT_EQ(row_of(run_with(suite + "41}", good_record()).rules, "L-1").result, Result::fail);
}

TEST_F(UserSuite, AnOperandDoesNotChangeWhichChannelIsJudged) {
  // X is stored with 32768 added, and F and the steps of Y are far smaller.
  for (const std::string other :
       {"channel.F.first", "channel.Y.least_step_size", "if(present(channel.F.value), 1, 1)"}) {
    const std::string operand = "operand: '{" + other + " * 0 + 20000}'}";
    folder.write("lab/own.yaml", "rules: [{id: L-1, level: 2, field: channel.X.value, op: LT, " + operand +
                                     ", {id: L-2, level: 2, field: channel.X.value, op: GT, " + operand + "]");
    const RunResult run = run_with("tables: [own.yaml]", good_record());
    EXPECT_EQ(row_of(run.rules, "L-1").result, Result::fail) << other;
    EXPECT_EQ(row_of(run.rules, "L-2").result, Result::pass) << other;
  }
}

TEST_F(UserSuite, AWarningOnOneChannelDoesNotHideThatAnotherWasNotTested) {
  for (const std::string name : {"X", "Y"}) {
    folder.write("lab/own.yaml", "rules:\n- id: L-1\n  level: 2\n  severity: warning\n  holds: if(channel.name == '" +
                                     name + "', untested('cannot tell'), false)");
    const RunResult run = run_with("tables: [own.yaml]", good_record());
    EXPECT_EQ(run.verdict, Verdict::inconclusive) << name;
    EXPECT_EQ(run.records[0].more().untested.at(0).reason, "cannot tell");
  }
}

TEST_F(UserSuite, AChangedToleranceIsReported) {
  const RunResult run = run_with("extends: default\ntolerances: {least_span: {value: 2, reason: thick pen}}");
  EXPECT_EQ(run.suite.changes.at(0).change, "least_span 2 (was 1)");
}

TEST_F(UserSuite, ASuiteWithNoRulesPassesNothing) { EXPECT_EQ(run_with("name: empty", good_record()).exit_code, 3); }

TEST_F(UserSuite, EachMistakeHasItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"changes: [{rule: T-11, leave_out: true}]", "'reason' is missing"},
      {"changes: [{rule: T-11, reason: r}]", "give either 'leave_out: true' or 'severity'"},
      {"changes: [{rule: T-589, leave_out: true, reason: r}]", "the suite has no rule 'T-589'"},
      {"changes: [{rule: C-format, leave_out: true, reason: r}]", "C-format is part of every suite"},
      {"tolerances: {least_spam: 2}", "no rule uses the tolerance 'least_spam'; did you mean 'least_span'?"},
      {"tables: [gone.yaml]", "there is no file"},
      {"version: 2", "this suite has format version 2"}};
  for (const auto& mistake : mistakes) {
    EXPECT_THAT(error_of([&] { run_with("extends: default\n" + mistake.first); }),
                testing::HasSubstr("suite.yaml:2: " + mistake.second));
  }
  EXPECT_THAT(error_of([&] { run_with("extends: suite.yaml"); }), testing::HasSubstr("in a circle"));
  EXPECT_THAT(error_of([&] { run_with("extends: defualt"); }), testing::HasSubstr("did you mean 'default'?"));
}

}  // namespace
}  // namespace sigconform
