#include "engine/base/output_file.h"

#include <gmock/gmock.h>

#include <filesystem>

#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/testing/helpers.h"

namespace {
std::function<int(int)> on_sync;
}  // namespace

/// Takes the place of the system's, in this test program.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int fsync(int descriptor) { return on_sync ? on_sync(descriptor) : 0; }

namespace sigconform {
namespace {

class OutputFileTest : public testing::Test {
 protected:
  std::string content() const { return std::string(as_text(read_file(path, 100))); }
  std::ptrdiff_t file_count() const { return std::distance(std::filesystem::directory_iterator(folder.root()), {}); }

  TemporaryFolder folder;
  std::string path = folder.write("report", "older");
};

TEST_F(OutputFileTest, TheOlderFileStaysUntilTheCommit) {
  OutputFile file(path);
  file.stream() << "newer";
  file.finish();
  EXPECT_EQ(content(), "older");
  file.commit();
  EXPECT_EQ(content(), "newer");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(OutputFileTest, AnAbandonedFileLeavesNothing) {
  OutputFile(path).stream() << "newer";
  EXPECT_EQ(content(), "older");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(OutputFileTest, TheBytesReachTheDiskBeforeTheOlderFileGoes) {
  OutputFile file(path);
  file.stream() << "newer";
  std::string seen;
  on_sync = [&](int descriptor) {
    seen = content() + std::string(as_text(read_file("/dev/fd/" + std::to_string(descriptor), 100)));
    errno = EIO;
    return -1;
  };
  EXPECT_THAT(error_of([&] { file.commit(); }), testing::EndsWith("report: Input/output error"));
  on_sync = nullptr;
  EXPECT_EQ(seen, "oldernewer");
  EXPECT_EQ(content(), "older");
}

TEST_F(OutputFileTest, FollowsLinksToAFileThatDoesNotExistYet) {
  std::filesystem::create_directory(folder.path("sub"));
  std::filesystem::create_symlink("sub/second", folder.path("first"));
  std::filesystem::create_symlink("../new", folder.path("sub/second"));
  EXPECT_TRUE(same_file(folder.path("first"), folder.path("new")));
  OutputFile file(folder.path("first"));
  file.stream() << "newer";
  file.commit();
  EXPECT_EQ(as_text(read_file(folder.path("new"), 100)), "newer");
  EXPECT_TRUE(std::filesystem::is_symlink(folder.path("first")));
}

TEST_F(OutputFileTest, ALinkThatLeadsNowhereIsKept) {
  std::filesystem::create_symlink("loop", folder.path("loop"));
  std::filesystem::create_symlink("no/folder", folder.path("lost"));
  EXPECT_THAT(error_of([&] { const OutputFile file(folder.path("loop")); }), testing::HasSubstr("symbolic links"));
  EXPECT_THAT(error_of([&] { const OutputFile file(folder.path("lost")); }), testing::HasSubstr("No such file"));
  EXPECT_EQ(file_count(), 3);
}

TEST_F(OutputFileTest, WritesThroughALink) {
  std::filesystem::create_symlink(path, folder.path("link"));
  OutputFile file(folder.path("link"));
  file.stream() << "newer";
  file.commit();
  EXPECT_EQ(content(), "newer");
  EXPECT_TRUE(same_file(path, folder.path("link")));
  EXPECT_TRUE(same_file(folder.path("new"), folder.path("./new")));
  EXPECT_FALSE(same_file(path, folder.path("new")));
}

TEST_F(OutputFileTest, NamesTheCauseOfAFailure) {
  EXPECT_THAT(error_of([&] { const OutputFile file(folder.path("no/such")); }),
              testing::EndsWith("no/such: No such file or directory"));
  OutputFile full("/dev/full");
  full.stream() << "anything";
  EXPECT_EQ(error_of([&] { full.commit(); }), "cannot write /dev/full: No space left on device");
}

}  // namespace
}  // namespace sigconform
