#include <gtest/gtest.h>

#include <pugixml.hpp>

#include "engine/result/report_format.h"
#include "reports/junit/junit_writer.h"
#include "reports/testing/runs.h"

namespace sigconform::test_runs {
namespace {

class Junit : public testing::Test {
 protected:
  void load(JunitCases cases = JunitCases::by_rule) {
    std::ostringstream out;
    write_junit(run, cases, out);
    size = out.str().size();
    EXPECT_LT(out.str().find(report_mark), 100U);
    ASSERT_TRUE(document_.load_string(out.str().c_str()));
    EXPECT_EQ(at("count(//failure | //error) > 0") == "true", run.exit_code != 0);
    EXPECT_EQ(at("count(//failure) > 0") == "true", run.exit_code == 1);
    EXPECT_EQ(at("count(//testcase)"), at("/testsuites/@tests"));
    EXPECT_EQ(at("count(//failure)"), at("sum(//testsuite/@failures)"));
    EXPECT_EQ(at("count(//error)"), at("sum(//testsuite/@errors)"));
    EXPECT_EQ(at("count(//skipped)"), at("sum(//testsuite/@skipped)"));
  }
  std::string at(const std::string& query) const { return pugi::xpath_query(query.c_str()).evaluate_string(document_); }
  static std::string named(const std::string& start) { return "//testcase[starts-with(@name, '" + start + "')]"; }
  std::string state(const std::string& start) const {
    if (at("count(" + named(start) + ")") != "1") return "no one case";
    const std::string tag = at("name(" + named(start) + "/*[name() != 'system-out'])");
    return tag.empty() ? "green" : tag;
  }
  bool says(const std::string& start, const std::string& part) const {
    return at(named(start)).find(part) != std::string::npos;
  }

  RunResult run = empty_run();
  std::size_t size = 0;

 private:
  pugi::xml_document document_;
};

TEST_F(Junit, IsGreenOnlyForWhatPassed) {
  add_record(run, "a");
  run.rules[mean].result = Result::not_applicable;
  load();
  EXPECT_EQ(at("count(/testsuites/testsuite)"), "3");
  EXPECT_EQ(state("T-11"), "green");
  EXPECT_EQ(state("C-mean"), "skipped");
  EXPECT_EQ(state("T-282"), "skipped");
  EXPECT_TRUE(says("T-282", "needs --stimulus lines"));
}

TEST_F(Junit, PutsFindingsInTheFailuresText) {
  add_record(run, awkward_name);
  add_finding(run, month);
  load();
  EXPECT_EQ(state("T-11"), "failure");
  EXPECT_TRUE(says("T-11", awkward_name_shown + ":0x15: error T-11 (R13, level 1, clause 8.3.2.3)\n"));
}

TEST_F(Junit, FailsAWarningOnlyIfWarningsCount) {
  add_record(run, "a");
  add_finding(run, flat);
  load();
  EXPECT_EQ(state("W-flat"), "green");
  EXPECT_TRUE(says("W-flat", "warning W-flat"));
  run.fail_on = Severity::warning;
  add_finding(run, flat);
  load();
  EXPECT_EQ(state("W-flat"), "failure");
}

TEST_F(Junit, TellsDamageFromAnInconclusiveRecord) {
  add_record(run, "good");
  add_record(run, "cut");
  add_finding(run, length);
  add_untested(run, "cut off", {mean});
  add_record(run, "lone");
  add_untested(run, "no parameters", {flat});
  load();
  EXPECT_EQ(state("C-mean"), "skipped");
  EXPECT_EQ(state("W-flat"), "error");
  EXPECT_TRUE(says("W-flat", "lone: no parameters"));
  load(JunitCases::by_record);
  EXPECT_EQ(state("good at level 2"), "green");
  EXPECT_EQ(state("cut at level 1"), "green");
  EXPECT_EQ(state("cut at level 2"), "failure");
  EXPECT_EQ(state("lone at level 2"), "error");
}

TEST_F(Junit, SkipsKnownFaultsUntilANewOneComes) {
  add_record(run, "old");
  add_finding(run, month).known = true;
  run.exit_code = 0;
  load(JunitCases::by_record);
  EXPECT_EQ(state("old at level 1"), "skipped");
  load();
  EXPECT_EQ(state("T-11"), "skipped");
  EXPECT_TRUE(says("T-11", "known fault"));
  last_details(run).omitted.push_back({month, 3});
  run.exit_code = 1;
  load();
  EXPECT_EQ(state("T-11"), "failure");
}

TEST_F(Junit, AddsACaseForAnExitCodeThatNoOtherShows) {
  add_record(run, "a");
  run.missing_evidence = {"a circle"};
  for (const int code : {1, 3}) {
    run.exit_code = code;
    for (const JunitCases cases : {JunitCases::by_rule, JunitCases::by_record}) {
      load(cases);
      EXPECT_EQ(state("the run as a whole"), code == 1 ? "failure" : "error");
      EXPECT_TRUE(says("the run as a whole", "a circle"));
    }
  }
}

TEST_F(Junit, ShowsAnInconclusiveRecordThatNoRuleStandsFor) {
  add_record(run, "bad");
  add_finding(run, month);
  add_record(run, "later");
  add_untested(run, "a later edition", {});
  load();
  EXPECT_EQ(state("the run as a whole"), "error");
  EXPECT_TRUE(says("the run as a whole", "later: a later edition"));
}

TEST_F(Junit, KeepsNamesDistinctWithoutTheirPunctuation) {
  for (const char* name : {"a-1", "a.1", "A1", "a-1"}) add_record(run, name);
  load(JunitCases::by_record);
  EXPECT_EQ(at("//testcase[1]/@name"), "a-1 at level 1");
  EXPECT_EQ(at("//testcase[2]/@name"), "a.1 at level 1 (2)");
  EXPECT_EQ(at("//testcase[3]/@name"), "A1 at level 1 (3)");
  EXPECT_EQ(at("//testcase[4]/@name"), "a-1 at level 1 (4)");
}

TEST_F(Junit, CapsAFailuresTextAndCountsTheRest) {
  for (int i = 0; i < 1000; ++i) {
    add_record(run, "a");
    add_finding(run, month);
  }
  load();
  EXPECT_LT(size, 10'000U);
  EXPECT_TRUE(says("T-11", "more; see the JSON or XML report"));
  EXPECT_TRUE(says("T-11", "T-11 fails on 1000 records"));
}

TEST_F(Junit, ByRecordStaysSmallAndKeepsTheFailure) {
  run.level = 1;
  for (int i = 0; i < 2600; ++i) add_record(run, std::to_string(i) + std::string(1000, '&'));
  add_record(run, "last");
  add_finding(run, month);
  load(JunitCases::by_record);
  EXPECT_LT(size, 13'000'000U);
  EXPECT_EQ(state("last at level 1"), "failure");
  const int listed = std::stoi(at("count(//testsuite[1]/testcase)")) - 1;
  EXPECT_TRUE(says("records left out", std::to_string(2601 - listed) + " records left out"));
}

}  // namespace
}  // namespace sigconform::test_runs
