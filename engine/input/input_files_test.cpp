#include <filesystem>

#include "engine/testing/inputs.h"

namespace sigconform::input_testing {
namespace {

TEST(InputFiles, FoldersAreSortedAndPathsKeepTheirOrder) {
  const TemporaryFolder scratch;
  for (const char* name : {"z", "d/b", "d/a/x", "d/c"}) scratch.write(name, full_record());
  EXPECT_EQ(find_on_disk(scratch, {"z", "d"}).lines(), (Lines{"z=full", "d/a/x=full", "d/b=full", "d/c=full"}));
}

TEST(InputFiles, AMissingPathStopsTheRun) {
  EXPECT_EQ(error_of([] { list_input_files({"no/such"}, {}); }), "cannot read no/such: No such file or directory");
}

TEST(InputFiles, HiddenFilesAreCountedUnlessNamed) {
  const TemporaryFolder scratch;
  for (const char* name : {"a", ".b", ".git/c", "__MACOSX/d", "thumbs.db", "Desktop.ini"})
    scratch.write(name, full_record());
  const Finds finds = find_on_disk(scratch);
  EXPECT_EQ(finds.lines(), Lines{"a=full"});
  EXPECT_EQ(finds.skipped.hidden, 5U);
  EXPECT_EQ(find_on_disk(scratch, {".b", ".git"}).lines(), (Lines{".b=full", ".git/c=full"}));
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
