#include <gmock/gmock.h>

#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/baseline/baseline.h"
#include "engine/result/report_format.h"
#include "engine/testing/helpers.h"
#include "reports/testing/runs.h"

namespace sigconform::test_runs {
namespace {

/// Written by release 1.0. Never write it again: later releases must open it as it is.
const char* const first_baseline = "tools/dev/tests/released/1.0.0/made-up-report.json";

std::string refusal(const std::string& content) {
  const TemporaryFolder folder;
  return error_of([&] { read_baseline(folder.write("old.json", content)); });
}

std::string report_with(const std::string& records, const std::string& version = "1") {
  return R"({"records": )" + records + R"(, "assertions": [], "kind": "sigconform report", "report_version": )" +
         version + "}";
}

TEST(BaselineReader, OpensVersion1HoweverItWasSaved) {
  const std::string text(as_text(read_file(first_baseline, 1U << 20U)));
  std::string crlf;
  for (const char c : text) crlf += c == '\n' ? "\r\n" : std::string(1, c);
  std::string little;
  std::string big;
  for (const char c : crlf) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  const TemporaryFolder folder;
  for (const std::string& saved : {text, "\xEF\xBB\xBF" + crlf, "\xFF\xFE" + little, "\xFE\xFF" + big, little, big}) {
    RunResult run = empty_run();
    add_record(run, "pad/0042.sdi");
    add_finding(run, month);
    add_finding(run, flat, {1, 0, 7, 0, ChannelName("X")}).count = 12;
    last_details(run).omitted.push_back({month, 40});
    compare_with_baseline(read_baseline(folder.write("old.json", saved)), run);
    EXPECT_EQ(run.exit_code, 0);
    EXPECT_EQ(run.baseline.value_or(BaselineComparison{}).known_findings, 42U);
  }
}

TEST(BaselineReader, RefusesWithTheCause) {
  const std::string record = R"([{"path": "a", "format": "full", "findings": )";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "it is empty"},
      {"{", "not valid JSON"},
      {"{\n\"a\": oops}", "line 2"},
      {"[1e999]", "not valid JSON"},
      {"<report/>", "not valid JSON"},
      {std::string(9, '\0'), "not text"},
      {"some words", "neither JSON nor a list of known faults"},
      {"version: 2\nfaults: 7", "version"},
      {"faults: []", "'records'"},
      {"records: 1\nfaults: [{rule: T-1, field: , reason: Known.}]", "field"},
      {"[]", "nor a JSON report of sigconform"},
      {R"({"kind": {}, "records": []})", "nor a JSON report of sigconform"},
      {std::string(200'000, '['), "nested past the limit"},
      {report_with("[{}]", "2"), "report_version is 2"},
      {report_with("[]", "\"1\""), "'report_version' must be a whole number"},
      {report_with("{}"), "'records' must be a list"},
      {report_with("[7]"), "'records' must be a list"},
      {report_with("[{}]"), "record 1: 'path' is missing"},
      {report_with(record + "3}]"), "'findings' is missing, or is not a list"},
      {report_with(record + "[3]}]"), "'id' is missing"},
      {report_with(record + R"([{"id": "x", "severity": "bad"}]}])"), "'severity' must be"},
      {report_with(record + R"([{"id": "x", "severity": "error", "sample": 4294967296}]}])"), "'sample' must be"},
  };
  for (const auto& [content, cause] : cases) EXPECT_THAT(refusal(content), testing::HasSubstr(cause));
  EXPECT_EQ(refusal(report_with(record + R"([], "added_later": {"a": [{}]}}])")), "");
  EXPECT_THAT(error_of([] { read_baseline("no/such.json"); }), testing::HasSubstr("No such file"));
  EXPECT_THAT(error_of([] { read_baseline("reports"); }), testing::HasSubstr("Is a directory"));
}

TEST(BaselineReader, RefusesAReportThatIsCutShort) {
  const std::string text = json_of(rich_run());
  for (std::size_t size = 1; size + 1 < text.size(); size += 97) EXPECT_NE(refusal(text.substr(0, size)), "") << size;
}

}  // namespace
}  // namespace sigconform::test_runs
