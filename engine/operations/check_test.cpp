#include "engine/operations/check.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <future>

#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/operations/encode.h"
#include "engine/operations/inspect.h"
#include "engine/operations/repair.h"
#include "engine/testing/helpers.h"
#include "reports/json/json_writer.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

const std::string pen_data_path = "corpus/examples/pen.csv";

Bytes example_record() { return encode({.records = {{pen_data_path}}}).record; }

Bytes with_reversed_length(Bytes record) {
  std::reverse(record.begin() + 8, record.begin() + 12);
  return record;
}

TEST(Operations, BytesInMemoryGiveWhatTheirFileGives) {
  const Bytes pen_data = read_file(pen_data_path, 1U << 20U);
  const Bytes good = example_record();
  EXPECT_EQ(encode({.records = {{"pen", pen_data}}}).record, good);

  const Bytes bad = with_reversed_length(good);
  const TemporaryFolder folder;
  folder.write("bad", bad);
  const Input file{folder.path("bad")};
  const Input memory{file.name, bad};
  EXPECT_EQ(repair({.records = {file}}).record, good);
  EXPECT_EQ(repair({.records = {memory}}).record, good);

  const RunResult of_file = check({.paths = {file.name}, .evidence = {.source = {pen_data_path}}}).run;
  const RunResult of_memory = check({.in_memory = {memory}, .evidence = {.source = {pen_data_path, pen_data}}}).run;
  EXPECT_EQ(of_file.exit_code, 1);
  EXPECT_EQ(json_record(of_memory, of_memory.records.at(0)), json_record(of_file, of_file.records.at(0)));

  const auto findings_of = [](const Input& input) {
    return inspect({.records = {input}}).inspection.records.at(0).findings.size();
  };
  EXPECT_GT(findings_of(file), 0U);
  EXPECT_EQ(findings_of(memory), findings_of(file));
}

TEST(Operations, TheyPrintNothingAndRunSideBySide) {
  const Bytes good = example_record();
  const Bytes bad = with_reversed_length(good);
  const PreparedCheck prepared({});
  const Evidence source = read_evidence({.source = {pen_data_path}}, {});
  const auto work = [&] {
    std::string said;
    for (int round = 0; round < 3; ++round) {
      for (const Bytes* bytes : {&good, &bad}) {
        for (const Evidence& evidence : {Evidence(), source})
          said += json_record(prepared.frame(), prepared.check({{"a", *bytes}}, evidence).records.at(0));
      }
    }
    const RunResult run = check({.in_memory = {{"a", good}, {"b", bad}}}).run;
    said += json_record(run, run.records.at(1));
    said += as_text(repair({.records = {{"b", bad}}}).record);
    said += as_text(example_record());
    return said + inspect({.records = {{"a", good}}}).inspection.records.at(0).format;
  };
  testing::internal::CaptureStdout();
  testing::internal::CaptureStderr();
  const std::string alone = work();
  std::vector<std::future<std::string>> threads(4);
  for (auto& thread : threads) thread = std::async(std::launch::async, work);
  for (auto& thread : threads) EXPECT_EQ(thread.get(), alone);
  EXPECT_EQ(testing::internal::GetCapturedStdout() + testing::internal::GetCapturedStderr(), "");
}

TEST(PreparedCheck, KeepsNoEvidenceFromOneCallToTheNext) {
  const Bytes good = example_record();
  const PreparedCheck prepared({});
  const auto verdict_against = [&](const std::string& pen_data) {
    return prepared.check({{"a", good}}, read_evidence({.source = {pen_data}}, {})).verdict;
  };
  EXPECT_EQ(verdict_against(pen_data_path), Verdict::pass);
  EXPECT_EQ(verdict_against("corpus/campaign/pen-data/lines.csv"), Verdict::fail);
  EXPECT_EQ(verdict_against(pen_data_path), Verdict::pass);
  EXPECT_EQ(prepared.check({{"a", good}}).records.at(0).levels[2], Verdict::not_tested);
  EXPECT_EQ(prepared.check({{"a", good}}, {}, 3).verdict, Verdict::inconclusive);
}

TEST(Check, ARunThatCannotBeMadeLeavesNoEarlierJunitGreen) {
  const Bytes good = example_record();
  const TemporaryFolder folder;
  const std::string junit = folder.path("junit.xml");
  const auto junit_text = [&] { return std::string(as_text(read_file(junit, 1U << 24U))); };
  check({.in_memory = {{"a", good}}, .reports = {.junit = {junit}}});
  const std::string green = junit_text();
  EXPECT_THAT(green, HasSubstr(R"(errors="0")"));

  EXPECT_THAT(error_of([&] { check({.paths = {junit}, .reports = {.junit = {junit}}}); }), HasSubstr("is an input"));
  EXPECT_EQ(junit_text(), green);
  EXPECT_THAT(error_of([&] { check({.paths = {folder.path("gone")}, .reports = {.junit = {junit}}}); }),
              HasSubstr("gone"));
  EXPECT_THAT(junit_text(), HasSubstr("the run did not finish"));
}

}  // namespace
}  // namespace sigconform
