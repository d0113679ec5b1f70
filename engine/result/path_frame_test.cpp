#include "engine/result/path_frame.h"

#include <gtest/gtest.h>

#include "reports/testing/runs.h"

namespace sigconform::test_runs {
namespace {

std::string root_of(const std::vector<std::string>& inputs, const std::string& first_record) {
  RunResult run = empty_run();
  run.sets[0].paths = inputs;
  add_record(run, first_record);
  return path_frame_of(run).root;
}

TEST(PathFrame, TheRootIsTheFolderThatHoldsAllInputs) {
  EXPECT_EQ(root_of({"./pad/"}, "./pad/deep/a"), "pad");
  EXPECT_EQ(root_of({"pad/a"}, "pad/a"), "pad");
  EXPECT_EQ(root_of({"pad/a.zip"}, "pad/a.zip!x/y"), "pad");
  EXPECT_EQ(root_of({"pad/one", "pad/other"}, "pad/one/a"), "pad");
  EXPECT_EQ(root_of({"one", "../elsewhere"}, "one/a"), "..");
  EXPECT_EQ(root_of({"-"}, "-"), ".");
}

TEST(PathFrame, GivesEachSpellingOneName) {
  const PathFrame frame{"/home/checkout", "pad"};
  for (const char* path : {"pad/a", "./pad/a", "pad//a", "pad/x/../a", "/home/checkout/pad/a", "../checkout/pad/a"}) {
    EXPECT_EQ(frame.from_working_folder(path), "pad/a") << path;
    EXPECT_EQ(frame.from_root(path), "a") << path;
  }
}

}  // namespace
}  // namespace sigconform::test_runs
