#include "engine/measure/jumps.h"

#include <gtest/gtest.h>

namespace sigconform {
namespace {

Jumps jumps_of(const Bytes& values) {
  return find_jumps(
      {.data = values.data(), .count = static_cast<std::uint32_t>(values.size()), .stride = 1, .width = 1});
}

TEST(Jumps, AWrapIsALargeStepBetweenTwoSmallOnes) {
  EXPECT_EQ(jumps_of({250, 255, 0, 5}).wraps, 1U);
  EXPECT_EQ(jumps_of({250, 255, 0, 5, 255, 250}).wraps, 2U);
  EXPECT_EQ(jumps_of({250, 255, 0, 255, 250}).wraps, 0U);
  EXPECT_EQ(jumps_of({255, 0, 5, 10}).wraps, 0U);
  EXPECT_EQ(jumps_of({245, 250, 255, 0}).wraps, 0U);
  EXPECT_EQ(jumps_of({}).wraps, 0U);
}

TEST(Jumps, AStepAcrossTheMiddleIsAWrapWithoutTheOffset) {
  const Jumps jumps = jumps_of({120, 127, 128, 138});
  EXPECT_EQ(jumps.wraps, 0U);
  EXPECT_EQ(jumps.wraps_without_offset, 1U);
  EXPECT_EQ(jumps.greatest_step, 10);
  EXPECT_EQ(jumps.mean_step, 6);
}

}  // namespace
}  // namespace sigconform
