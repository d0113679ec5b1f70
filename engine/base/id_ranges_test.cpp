#include "engine/base/text.h"

#include <gmock/gmock.h>

namespace sigconform {
namespace {

TEST(IdRanges, JoinsOnlyRunsWithNoGap) {
  EXPECT_THAT(id_ranges({"R8", "R9", "R10", "R12", "R13", "T-14", "mean", "7", "8", "9"}),
              testing::ElementsAre("R8 to R10", "R12", "R13", "T-14", "mean", "7 to 9"));
}

TEST(IdRanges, ARangeGivesItsIdsBack) {
  EXPECT_THAT(ids_in_range("T-9 to T-11", 3), testing::ElementsAre("T-9", "T-10", "T-11"));
  EXPECT_THAT(ids_in_range("mean", 3), testing::ElementsAre("mean"));
  for (const char* range : {"T-9 to T-12", "T-9 to T-8", "a to b"})
    EXPECT_THAT(ids_in_range(range, 3), testing::IsEmpty());
}

}  // namespace
}  // namespace sigconform
