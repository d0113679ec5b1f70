#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "engine/result/report_format.h"
#include "reports/testing/runs.h"

namespace sigconform::test_runs {
namespace {

using nlohmann::json;

TEST(JsonReport, HasTheKeysOfTheContract) {
  const json report = json::parse(json_of(rich_run()));
  EXPECT_EQ(report["report_version"], 1);
  EXPECT_EQ(report["verdict"], "fail");
  EXPECT_EQ(report["levels"], json::parse(R"({"1": "fail", "2": "inconclusive", "3": "not-tested"})"));
  EXPECT_EQ(report["records"][1]["path"], "pad/0042.sdi");
  EXPECT_EQ(report["records"][1]["format"], "full");
  EXPECT_EQ(report["records"][1]["findings"][0], json::parse(R"({"id": "T-11", "severity": "error", "level": "1",
      "requirements": ["R13"], "clause": "8.3.2.3", "field": "a.field", "offset": 21, "length": 1, "representation": 1,
      "count": 1, "expected": "1..12", "actual": "0", "message": "capture month is 0", "hint": "use all ones"})"));
  EXPECT_EQ(report["records"][0]["findings"], json::array());
  EXPECT_EQ(report["assertions"][0]["pass"], 2);
  EXPECT_EQ(report["assertions"][0]["fail"], 1);
  EXPECT_EQ(report["assertions"][2]["not_tested"], 1);
  EXPECT_EQ(report["requirements"][0]["id"], "R13");
}

TEST(JsonReport, ShowsTheCircumstances) {
  const json report = json::parse(json_of(rich_run()));
  EXPECT_EQ(report["annex_a"], "pass");
  EXPECT_EQ(report["summary"]["errors"], 41);
  EXPECT_EQ(report["formats"].size(), 1U);
  EXPECT_EQ(report["assertions"][1]["reconstructed"], true);
  EXPECT_EQ(report["assertions"][2]["origin"], "sigconform");
  EXPECT_EQ(report["suite"]["changes"][0]["reason"], "agreed with the <customer>");
  EXPECT_EQ(report["containers"], json::parse(R"([{"name": "zlib", "records": 1}])"));
  EXPECT_EQ(report["records"][1]["measurements"][0]["value"], 20.5);
  EXPECT_TRUE(report["records"][1]["measurements"][1]["value"].is_null());
  EXPECT_EQ(report["records"][2]["not_tested"], json::parse(R"([{"reason": "no parameters", "rules": ["C-mean"]}])"));
  EXPECT_EQ(report["baseline"]["unconfirmed"][0]["reason"], "it vanished");
  EXPECT_EQ(report["statement"]["claims"][0]["result"], "not-tested");
  EXPECT_FALSE(report.contains("working_folder"));
}

TEST(JsonReport, LeavesOutTheOffsetOfAFaultInNoBytes) {
  RunResult run = empty_run();
  add_record(run, "a");
  add_finding(run, mean, {}).length = 0;
  const json finding = json::parse(json_of(run))["records"][0]["findings"][0];
  for (const char* key : {"offset", "length", "representation", "sample"}) EXPECT_FALSE(finding.contains(key)) << key;
}

TEST(JsonReport, IsAsciiWhateverThePaths) {
  RunResult run = empty_run();
  add_record(run, awkward_name);
  add_record(run, "\xC3\xA9\"");
  const std::string text = json_of(run);
  for (const char c : text) ASSERT_TRUE(c == '\n' || (c >= ' ' && c <= '~'));
  EXPECT_LT(text.find(report_mark), 100U);
  EXPECT_EQ(json::parse(text)["records"][0]["path"], "a<b&\x1B[31m\n\\xFF.sdi");
  EXPECT_EQ(json::parse(text)["records"][1]["path"], "\xC3\xA9\"");
}

TEST(JsonReport, CarriesNothingOverFromOneRecordToTheNext) {
  RunResult run = rich_run();
  add_record(run, "plain");
  add_record(run, "other").format = 1;
  const json records = json::parse(json_of(run))["records"];
  EXPECT_EQ(records[3]["verdict"], "pass");
  EXPECT_FALSE(records[3].contains("not_tested"));
  EXPECT_EQ(records[4]["format"], "unknown");
}

}  // namespace
}  // namespace sigconform::test_runs
