#include "engine/base/id_ranges.h"

#include <gmock/gmock.h>

namespace sigconform {
namespace {

TEST(IdRanges, JoinsOnlyRunsWithNoGap) {
  EXPECT_THAT(id_ranges({"R8", "R9", "R10", "R12", "R13", "T-14", "mean", "7", "8", "9"}),
              testing::ElementsAre("R8 to R10", "R12", "R13", "T-14", "mean", "7 to 9"));
}

}  // namespace
}  // namespace sigconform
