#include <gmock/gmock.h>

#include "engine/testing/helpers.h"
#include "engine/testing/runs.h"

namespace sigconform {
namespace {

using testing::ElementsAre;

TEST(RunResults, AGoodRecordLeavesLevel3NotTested) {
  const RunResult run = run_on({good_record()});
  EXPECT_EQ(run.exit_code, 0);
  EXPECT_THAT(run.levels, ElementsAre(Verdict::pass, Verdict::pass, Verdict::not_tested));
  EXPECT_EQ(row_of(run.rules, "T-282").result, Result::not_tested);
  EXPECT_EQ(row_of(run.rules, "T-287").result, Result::not_applicable);
  for (const RequirementResult& requirement : run.requirements) {
    EXPECT_TRUE(requirement.level < Level::three_a || requirement.result != Result::pass) << requirement.id;
  }
}

TEST(RunResults, OneFailureFailsItsRuleRequirementAndLevelAlone) {
  const RunResult run = run_on({good_record(), record_with_month_13()});
  EXPECT_EQ(run.exit_code, 1);
  EXPECT_EQ(run.annex_a, Verdict::fail);
  EXPECT_THAT(run.levels, ElementsAre(Verdict::fail, Verdict::pass, Verdict::not_tested));
  EXPECT_EQ(row_of(run.rules, "T-11").pass, 1U);
  EXPECT_EQ(row_of(run.rules, "T-11").fail, 1U);
  EXPECT_EQ(row_of(run.requirements, "R13").result, Result::fail);
  EXPECT_EQ(row_of(run.requirements, "R12").result, Result::pass);
}

TEST(RunResults, OurOwnRulesLeaveAnnexAsVerdictAlone) {
  SignatureRecord record = synthetic_record(Format::full);
  *record.representations[0].channels[channel::X]->mean += 5;
  const RunResult run = run_on({write_record(record).joined()});
  EXPECT_EQ(run.verdict, Verdict::fail);
  EXPECT_EQ(run.annex_a, Verdict::pass);
}

TEST(RunResults, WhatWasAskedForAndNotTestedExitsWith3) {
  EXPECT_EQ(run_on({good_record()}, {.level = 3}).exit_code, 3);
  EXPECT_EQ(run_on({write_record(synthetic_record(Format::compact)).record.bytes}).exit_code, 3);
  EXPECT_EQ(run_on({good_record(Format::processed)}, {.suite = "annex-a"}).exit_code, 3);
  EXPECT_EQ(run_on({good_record(), record_with_month_13()}, {.level = 3}).exit_code, 1);
}

TEST(RunResults, Level1AloneLeavesLevel2NotTested) {
  const RunResult run = run_on({good_record()}, {.level = 1});
  EXPECT_THAT(run.levels, ElementsAre(Verdict::pass, Verdict::not_tested, Verdict::not_tested));
  EXPECT_EQ(row_of(run.rules, "T-4").reason, "level 2 was not asked for");
  EXPECT_EQ(row_of(run.requirements, "R7").result, Result::not_tested);
}

TEST(RunResults, ARecordThatIsCutOffKeepsLaterRowsFromPassing) {
  Bytes cut = good_record();
  cut.resize(30);
  const RunResult run = run_on({good_record(), cut});
  EXPECT_EQ(row_of(run.rules, "T-266").pass, 1U);
  EXPECT_EQ(row_of(run.rules, "T-266").result, Result::not_tested);
}

TEST(RunResults, EachFormatHasItsOwnVerdict) {
  std::vector<Bytes> records{record_with_month_13()};
  for (const FormatInfo& format : all_formats) records.push_back(good_record(format.format));
  const RunResult run = run_on(records);
  for (std::size_t i = 0; i < all_formats.size(); ++i) {
    EXPECT_EQ(run.formats[i].verdict, i == 0 ? Verdict::fail : Verdict::pass) << run.formats[i].name;
    EXPECT_EQ(run.formats[i].levels[1], Verdict::pass) << run.formats[i].name;
  }
}

TEST(RunResults, NoInputIsAnError) {
  EXPECT_EQ(error_of([] { run_on({}); }), "found no input file");
}

}  // namespace
}  // namespace sigconform
