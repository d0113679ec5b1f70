#include "engine/input/open_file.h"

#include <filesystem>

#include "engine/os/testing/pipes.h"
#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

Finds find_at(const std::string& path, const InputOptions& options = {}) {
  Finds finds;
  const InputList list = list_input_files({path}, {});
  RecordFinder(options).find_in_file(list.files.at(0), finds.keeper());
  return finds;
}

TEST(OpenFile, OneBufferServesSmallAndLargeFiles) {
  const TemporaryFolder scratch;
  // The last four lie about the sizes at which the first read cannot show that the file has ended.
  const Lines records{full_record(),       full_record(3'000'000), full_record(70'000), full_record(1024),
                      full_record(65'535), full_record(65'536),    full_record(65'537)};
  for (std::size_t i = 0; i < records.size(); ++i) scratch.write(std::to_string(i), records[i]);
  const Finds finds = find_on_disk(scratch);
  ASSERT_EQ(finds.all.size(), records.size());
  for (std::size_t i = 0; i < records.size(); ++i) EXPECT_TRUE(finds.all[i].bytes == records[i]) << i;
}

TEST(OpenFile, AFileThatChangesOrVanishesIsUntestable) {
  const TemporaryFolder scratch;
  for (const auto& [size, cause] : {std::pair{50U, "it shrank"}, {0U, "it shrank"}, {200U, "it grew"}}) {
    const std::string path = scratch.write("a", full_record());
    OpenFile file;
    ReadBuffer buffer;
    ASSERT_FALSE(file.open(path.c_str()));
    std::filesystem::resize_file(path, size);
    EXPECT_TRUE(file.read_all(buffer, 1000).value().cause.starts_with(cause));
    EXPECT_TRUE(file.check_unchanged().value().cause.starts_with(cause));
  }
  const InputList list = list_input_files({scratch.root()}, {});
  std::filesystem::remove(scratch.path("a"));
  Finds finds;
  RecordFinder({}).find_in_file(list.files.at(0), finds.keeper());
  EXPECT_TRUE(finds.ends_with("=untestable", "vanished"));
}

TEST(OpenFile, AFileThatIsRewrittenWhileItsRecordsAreJudgedIsUntestable) {
  const TemporaryFolder scratch;
  const std::string path = scratch.write("a", full_record(100'000));
  Finds finds;
  RecordFinder({}).find_in_file(list_input_files({path}, {}).files.at(0), [&](const FoundRecord& found) {
    finds.keeper()(found);
    std::filesystem::resize_file(path, 100);
  });
  EXPECT_TRUE(finds.ends_with("=untestable", "it shrank"));
}

TEST(OpenFile, OnlyTheBytesThatWereHashedAreJudged) {
  const TemporaryFolder scratch;
  const std::vector<PackedMember> files{
      {"a", compact_block()}, {"a.params", parameters_2014()}, {"large", pack("pax", {{"b", full_record()}})}};
  for (const PackedMember& file : files) scratch.write(file.name, file.content);
  const auto find_if_changed = [&](const std::string& changed) {
    const auto is_as_hashed = [&](const std::string& path, const Digest& digest) {
      return std::ranges::any_of(files, [&](const PackedMember& file) {
        return file.name != changed && scratch.path(file.name) == path && sha256(as_bytes(file.content)) == digest;
      });
    };
    return find_on_disk(scratch, {""}, {.limits = {.max_size = 1000}, .is_as_hashed = is_as_hashed}).lines();
  };
  EXPECT_EQ(find_if_changed(""), (Lines{"a=compact", "large!b=full"}));
  EXPECT_EQ(find_if_changed("a"), (Lines{"a=untestable", "large!b=full"}));
  EXPECT_EQ(find_if_changed("a.params"), (Lines{"a=untestable", "large!b=full"}));
  EXPECT_EQ(find_if_changed("large"), (Lines{"a=compact", "large=untestable"}));
}

TEST(OpenFile, PastTheLimitOnlyArchivesAreRead) {
  const TemporaryFolder scratch;
  const InputOptions options{.limits = {.max_size = 1000}};
  EXPECT_EQ(find_at(scratch.write("a", full_record(1000)), options).lines(), Lines{"=full"});
  EXPECT_TRUE(find_at(scratch.write("a", full_record(1001)), options).ends_with("=untestable", "--max-size"));
  const std::vector<PackedMember> members{{"a", full_record(1000)}, {"b", full_record(200'000)}, {"c", full_record()}};
  for (const std::string& packed :
       {pack("zip", members), pack("7zip", members), pack("pax", members), pack("pax", members, "gzip")}) {
    EXPECT_EQ(find_at(scratch.write("a", packed), options).lines(), (Lines{"!a=full", "!b=untestable", "!c=full"}));
  }
}

TEST(OpenFile, PipesAndDevicesNeverHang) {
  const TemporaryFolder scratch;
  ASSERT_TRUE(make_named_pipe(scratch.path("pipe")));
  EXPECT_TRUE(find_on_disk(scratch).ends_with("pipe=untestable", "it is a pipe, not a file"));
  EXPECT_TRUE(find_at(scratch.path("pipe")).ends_with("=untestable", "nothing writes"));
  EXPECT_TRUE(find_at("/dev/null").ends_with("=untestable", "a device"));
}

TEST(OpenFile, ANamedPipeAndStandardInputAreRead) {
  EXPECT_EQ(find_at(FilledPipe(full_record()).path()).all.at(0).bytes, full_record());
  for (const std::size_t size : {100U, 101U}) {
    const FilledPipe input(full_record(size));
    EXPECT_EQ(find_at("-", {.limits = {.max_size = 100}}).lines(), Lines{size == 100 ? "=full" : "=untestable"});
  }
}

}  // namespace
}  // namespace sigconform::input_testing
