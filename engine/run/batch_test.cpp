#include <fmt/format.h>
#include <gmock/gmock.h>

#include <filesystem>

#include "engine/testing/inputs.h"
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

/// More members than two slices hold, with some of every kind.
std::vector<input_testing::PackedMember> many_members() {
  using namespace input_testing;
  const std::string good(as_text(good_record()));
  std::vector<PackedMember> members{{"late.bin", compact_block()}};
  for (std::size_t i = 0; i < 520; ++i) {
    members.push_back({fmt::format("{}{}", i % 4 == 0 ? "" : ".", i), i % 3 == 0 ? good.substr(0, i) : good});
  }
  members.insert(members.end(), {{"late.params", parameters_2014()}, {"wrapped", "\1\2" + good}});
  return members;
}

std::string outline_with_counts(const RunResult& run) {
  return outline(run) + fmt::format("{} {} {}", run.skipped.hidden, run.skipped.parameters, run.skipped.bytes.total());
}

TEST(Batch, SharesOutOneZipAndGivesWhatAWalkInOrderGives) {
  using namespace input_testing;
  std::vector<PackedMember> members = many_members();
  const std::string zip = pack("zip", members, nullptr, "compression=store");
  std::string wrong_checksum = zip;
  wrong_checksum[zip.rfind("SDI") + 40] ^= 1;
  std::string several_volumes = zip;
  several_volumes[zip.size() - 18] = 1;
  std::string shared_offset = zip;
  shared_offset.replace(zip.rfind("PK\1\2") + 42, 4, 4, '\0');
  members.push_back({"link", "4", AE_IFLNK});
  const std::string with_link = pack("zip", members, nullptr, "compression=store");

  const TemporaryFolder folder;
  for (const std::string& bytes : {zip, wrong_checksum, several_volumes, shared_offset, with_link}) {
    const std::string path = folder.write("a.zip", bytes);
    sigconform::Run in_order({});
    in_order.begin_set({});
    in_order.check_bytes(path, as_bytes(bytes));
    const std::string expected = outline_with_counts(in_order.finish());
    EXPECT_EQ(outline_with_counts(run_on_files(list_input_files({path}, {}), {.jobs = 3})), expected);
    // An archive above the size limit is read from its file, piece by piece.
    const RunOptions from_file{.limits = {.max_size = 50'000}, .jobs = 3};
    EXPECT_EQ(outline_with_counts(run_on_files(list_input_files({path}, {}), from_file)), expected);
  }
}

TEST(Batch, TheLimitOnWhatAZipUnpacksToHoldsForAllThreadsTogether) {
  using namespace input_testing;
  const TemporaryFolder folder;
  const std::string path =
      folder.write("a.zip", pack("zip", std::vector<PackedMember>(600, {"a", "%PDF-" + std::string(90'000, ' ')})));
  const auto run = [&](unsigned jobs) {
    return run_on_files(list_input_files({path}, {}), {.limits = {.max_size = 100'000}, .jobs = jobs});
  };
  const RunResult alone = run(1);
  EXPECT_GT(alone.records.size(), 256U);
  EXPECT_THAT(alone.records.back().more().untested.at(0).reason, testing::HasSubstr("unpacks to more"));
  EXPECT_EQ(outline(run(4)), outline(alone));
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
