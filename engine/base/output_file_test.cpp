#include "engine/base/output_file.h"

#include <gmock/gmock.h>

#include <filesystem>

#include "engine/base/read_file.h"
#include "engine/base/temporary_folder.h"
#include "engine/testing/helpers.h"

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

TEST_F(OutputFileTest, AnInterruptCanDiscardWhatIsUnfinished) {
  const OutputFile file(path);
  EXPECT_EQ(file_count(), 2);
  discard_unfinished_outputs();
  EXPECT_EQ(file_count(), 1);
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
