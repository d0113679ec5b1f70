#include <fmt/format.h>
#include <gmock/gmock.h>

#include <filesystem>

#include "engine/testing/runs.h"

namespace sigconform {
namespace {

RunResult run_on_files(InputList files, RunOptions options) {
  Run run(std::move(options));
  run.begin_set({});
  run.check_files(std::move(files));
  return run.finish();
}

std::string outline(const RunResult& run) {
  std::string text;
  for (const RecordResult& record : run.records) {
    text += fmt::format("{} {} {}\n", record.path(), name_of(record.verdict), record.more().findings.size());
  }
  for (const RuleResult& rule : run.rules) {
    text += fmt::format("{} {} {} {} {}\n", rule.id, rule.pass, rule.fail, rule.not_applicable, rule.not_tested);
  }
  return text;
}

TEST(Batch, GivesTheSameResultOnAnyNumberOfThreads) {
  const TemporaryFolder folder;
  for (std::size_t i = 0; i < 240; ++i) {
    Bytes bytes = good_record(all_formats[i % all_formats.size()].format, i);
    if (i % 5 == 0) bytes.resize(bytes.size() / 2);
    folder.write(fmt::format("{}/{:03}", i % 7, i), bytes);
  }
  const RunResult alone = run_on_files(list_input_files({folder.root()}, {}), {.jobs = 1});
  ASSERT_EQ(alone.records.size(), 240U);
  EXPECT_EQ(std::count_if(alone.records.begin(), alone.records.end(),
                          [](const RecordResult& record) { return record.verdict == Verdict::pass; }),
            192);
  for (const unsigned jobs : {2U, 7U}) {
    std::vector<std::size_t> told;
    const auto progress = [&](std::size_t done, std::size_t /*total*/, std::size_t /*records*/) {
      told.push_back(done);
    };
    EXPECT_EQ(outline(run_on_files(list_input_files({folder.root()}, {}), {.jobs = jobs, .progress = progress})),
              outline(alone));
    EXPECT_TRUE(std::is_sorted(told.begin(), told.end()));
    EXPECT_EQ(told.back(), 240U);
  }
}

TEST(Batch, ProgressIsToldWithinOneFileOfManyRecords) {
  std::string blocks;
  for (int i = 0; i < 300; ++i) blocks += "<BDB>Xy4CgAA=</BDB>";
  const TemporaryFolder folder;
  std::vector<std::pair<std::size_t, std::size_t>> told;
  const auto progress = [&](std::size_t done, std::size_t /*total*/, std::size_t records) {
    told.emplace_back(done, records);
  };
  run_on_files(list_input_files({folder.write("many", "<BIR>" + blocks + "</BIR>")}, {}), {.progress = progress});
  EXPECT_EQ(told, (decltype(told){{0, 128}, {0, 256}, {1, 300}}));
}

TEST(Batch, AFileThatVanishesIsInconclusiveAndTheRestGoOn) {
  const TemporaryFolder folder;
  for (const char* name : {"a", "b", "c"}) folder.write(name, good_record());
  InputList files = list_input_files({folder.root()}, {});
  std::filesystem::remove(folder.path("b"));
  const RunResult run = run_on_files(std::move(files), {.jobs = 2});
  EXPECT_EQ(run.exit_code, 3);
  EXPECT_THAT(run.records.at(1).more().untested.at(0).reason, testing::HasSubstr("vanished"));
  EXPECT_EQ(run.records.at(2).verdict, Verdict::pass);
}

TEST(Batch, NothingOfOneRecordCarriesOverToTheNext) {
  const TemporaryFolder folder;
  std::vector<Bytes> records;
  for (const FormatInfo& format : all_formats) {
    Bytes bytes = good_record(format.format);
    records.push_back(bytes);
    bytes.resize(bytes.size() * 2 / 3);
    records.push_back(bytes);
  }
  std::vector<Bytes> pairs;
  for (const Bytes& first : records) {
    for (const Bytes& second : records) pairs.insert(pairs.end(), {first, second});
  }
  for (std::size_t i = 0; i < pairs.size(); ++i) folder.write(fmt::format("{:03}", i), pairs[i]);
  const RunResult together = run_on_files(list_input_files({folder.root()}, {}), {.jobs = 1});
  const RunResult apart = run_on(pairs);  // each with a checker of its own
  const auto rules_part = [](const std::string& text) { return text.substr(text.find("\nC-format ")); };
  EXPECT_EQ(rules_part(outline(together)), rules_part(outline(apart)));
}

}  // namespace
}  // namespace sigconform
