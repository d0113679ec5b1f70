#include "engine/measure/turning_points.h"

#include <gmock/gmock.h>

namespace sigconform {
namespace {

TEST(TurningPoints, ASharpPeakIsOfOneKindAndCannotBeMissed) {
  const TurningPoints turns({0, 10, 20, 30, 40, 30, 20, 10, 0}, 1);
  EXPECT_TRUE(turns.is_possible(4, false));
  EXPECT_FALSE(turns.is_possible(4, true));
  EXPECT_FALSE(turns.is_possible(3, false));
  EXPECT_THAT(turns.unavoidable({3, 4, 5}, true), testing::ElementsAre(4));
}

TEST(TurningPoints, APeakWithinOneStepMayBeRoundedAway) {
  const TurningPoints turns({0, 0.1, 0.2, 0.1, 0}, 0);
  EXPECT_TRUE(turns.is_possible(2, false));
  EXPECT_TRUE(turns.unavoidable({2}, true).empty());
}

}  // namespace
}  // namespace sigconform
