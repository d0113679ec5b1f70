#include <filesystem>

#include "engine/os/file.h"
#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

TEST(InputFiles, FoldersAreSortedAndPathsKeepTheirOrder) {
  const TemporaryFolder scratch;
  for (const char* name : {"z", "d/b", "d/a/x", "d/c"}) scratch.write(name, full_record());
  EXPECT_EQ(find_on_disk(scratch, {"z", "d"}).lines(), (Lines{"z=full", "d/a/x=full", "d/b=full", "d/c=full"}));
}

TEST(InputFiles, SeveralThreadsGiveTheSameList) {
  const TemporaryFolder scratch;
  Lines expected;
  for (char folder = 'a'; folder <= 'p'; ++folder) {
    for (const char* name : {"/deep/1", "/f"}) {
      scratch.write(folder + std::string(name), full_record());
      if (folder != 'c') expected.push_back(scratch.path(folder + std::string(name)));
    }
  }
  std::filesystem::create_symlink("a", scratch.path("q"));
  for (const unsigned threads : {1U, 4U}) {
    const InputList list = list_input_files({scratch.path("")}, {.exclude = {"c"}}, threads);
    Lines paths;
    for (const InputFile& file : list.files) paths.push_back(file.path());
    EXPECT_EQ(paths, expected);
    EXPECT_EQ(list.ledger.count(Fate::excluded), 1U);
    EXPECT_EQ(list.ledger.count(Fate::revisited), 1U);
  }
}

TEST(InputFiles, FilesThatWereReadAreClosedAndNoOthers) {
  const TemporaryFolder scratch;
  for (int i = 0; i < 100; ++i) scratch.write(std::to_string(i), full_record());
  const auto open_files = [] { return std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {}); };
  // This one lies between those that wait to be closed.
  File before;
  File kept;
  ASSERT_EQ(before.open_to_read(scratch.path("0").c_str(), File::Wait::no), 0);
  ASSERT_EQ(kept.open_to_read(scratch.path("1").c_str(), File::Wait::no), 0);
  before.close();
  const auto at_start = open_files();
  EXPECT_EQ(find_on_disk(scratch).lines().size(), 100U);
  EXPECT_EQ(open_files(), at_start);
  EXPECT_EQ(kept.status().size, full_record().size());
}

TEST(InputFiles, AMissingPathStopsTheRun) {
  EXPECT_EQ(error_of([] { list_input_files({"no/such"}, {}); }), "cannot read no/such: No such file or directory");
}

TEST(InputFiles, SideFilesAreCountedUnlessTheyAreNamedOrHoldARecord) {
  const TemporaryFolder scratch;
  scratch.write("a", full_record());
  const Lines names{".b",
                    ".old/c",
                    "__MACOSX/d",
                    "thumbs.db",
                    "Desktop.ini",
                    "a:Zone.Identifier",
                    "$RECYCLE.BIN/e",
                    "System Volume Information/f"};
  for (const std::string& name : names) scratch.write(name, hex("0102"));
  const Finds finds = find_on_disk(scratch);
  EXPECT_EQ(finds.lines(), Lines{"a=full"});
  EXPECT_EQ(finds.skipped.hidden, names.size());
  EXPECT_EQ(find_on_disk(scratch, {".b", ".old"}).lines(), (Lines{".b=no record", ".old/c=no record"}));
  for (const std::string& name : names) scratch.write(name, base64(full_record()));
  EXPECT_EQ(find_on_disk(scratch).all.size(), names.size() + 1);
}

TEST(InputFiles, FormerVersionsAndHiddenLinksToFoldersAreNotSearched) {
  const TemporaryFolder scratch;
  scratch.write("records/a", "words");
  scratch.write(".git/lfs/a", full_record());
  std::filesystem::create_symlink("records", scratch.path(".latest"));
  EXPECT_EQ(find_on_disk(scratch).lines(), (Lines{".git/lfs/a=full", "records/a=no record"}));
  scratch.write(".git/HEAD", "ref: refs/heads/main");
  EXPECT_EQ(find_on_disk(scratch).lines(), Lines{"records/a=no record"});
  const std::string former(as_text(compress(Container::zlib, as_bytes("blob 51" + hex("00") + sound_record()))));
  EXPECT_EQ(find_in(pack("zip", {{".git/objects/ab/cd", former}, {"a", full_record()}})).lines(), Lines{"!a=full"});
}

TEST(InputFiles, LinksAreFollowedAndNoFolderIsWalkedTwice) {
  const TemporaryFolder scratch;
  scratch.write("in/a", full_record());
  scratch.write("out/b", full_record());
  std::filesystem::create_symlink(".", scratch.path("in/loop"));
  std::filesystem::create_symlink("../out", scratch.path("in/one"));
  std::filesystem::create_symlink("../out", scratch.path("in/two"));
  std::filesystem::create_symlink("a", scratch.path("in/same"));
  std::filesystem::create_symlink("nowhere", scratch.path("in/void"));
  const Finds finds = find_on_disk(scratch, {"in"});
  EXPECT_EQ(finds.lines(), (Lines{"in/a=full", "in/one/b=full", "in/same=full", "in/void=untestable"}));
  EXPECT_TRUE(finds.ends_with("in/void=untestable", "broken link to nowhere"));
  EXPECT_EQ(finds.skipped.revisited, 2U);
}

TEST(InputFiles, AFolderThatCannotBeOpenedIsUntestable) {
  const TemporaryFolder scratch;
  scratch.write("d/a", full_record());
  // A path that is too long stops even the superuser.
  std::string long_way = scratch.path("");
  while (long_way.size() < PATH_MAX - 100) long_way += "./";
  scratch.write("d/" + std::string(200, 'x') + "/b", full_record());
  const Finds finds = find_on_disk(scratch, {long_way.substr(scratch.root().size() + 1) + "d"});
  ASSERT_EQ(finds.all.size(), 2U);
  EXPECT_TRUE(finds.all[1].line.ends_with("x=untestable"));
  EXPECT_EQ(finds.all[1].cause, "the folder cannot be read: File name too long");
}

TEST(InputFiles, GlobsMatchNamesPathsAndFolders) {
  const TemporaryFolder scratch;
  for (const char* name : {"a.sdi", "a.txt", "new/b.sdi", "old/c.sdi"}) scratch.write(name, full_record());
  const auto chosen = [&](const Selection& selection) { return find_on_disk(scratch, {""}, {.selection = selection}); };
  EXPECT_EQ(chosen({{"?.sdi"}, {"old/"}}).lines(), (Lines{"a.sdi=full", "new/b.sdi=full"}));
  EXPECT_EQ(chosen({{"?.sdi"}, {"old/"}}).skipped.excluded, 2U);
  EXPECT_EQ(chosen({{"old/*", "*.txt"}, {}}).lines(), (Lines{"a.txt=full", "old/c.sdi=full"}));
  EXPECT_EQ(chosen({{}, {"./?.sdi", "./old"}}).lines(), (Lines{"a.txt=full", "new/b.sdi=full"}));
  EXPECT_EQ(chosen({{"new"}, {}}).lines(), Lines{"new/b.sdi=full"});
}

TEST(InputFiles, IncludeEntersArchivesAndKeepsParameters) {
  const TemporaryFolder scratch;
  const std::string inner = pack("zip", {{"d.sdi", full_record()}, {"d.txt", "notes"}});
  scratch.write("a.sdi", compact_block());
  scratch.write("a.params", parameters_2007());
  scratch.write("b.zip", pack("zip", {{"c.sdi", full_record()}, {"c.txt", "notes"}, {"in", inner}}));
  scratch.write("notes.gz", squeeze("gzip", "notes"));
  const Finds finds = find_on_disk(scratch, {""}, {.selection = {{"*.sdi"}, {}}});
  EXPECT_EQ(finds.lines(), (Lines{"a.sdi=compact-2007", "b.zip!c.sdi=full", "b.zip!in!d.sdi=full"}));
  EXPECT_EQ(finds.skipped.excluded, 3U);
  EXPECT_EQ(find_on_disk(scratch, {""}, {.selection = {{"*.zip"}, {}}}).all.size(), 4U);
}

}  // namespace
}  // namespace sigconform::input_testing
