#include "engine/measure/turning_points.h"

#include <gmock/gmock.h>

namespace sigconform {
namespace {

TurnMismatch mismatch_of(const std::vector<TurnMark>& marks, const Slopes& slopes) {
  return match_turns(marks, slopes, std::vector<bool>(slopes.size(), true));
}

TEST(TurningPoints, ASharpPeakIsOfOneKindAndCannotBeMissed) {
  const Slopes slopes = slopes_by_any_rounding({{0, 10, 20, 30, 40, 30, 20, 10, 0}, 1});
  EXPECT_EQ(mismatch_of({{0, false, {4}}}, slopes).count(), 0U);
  EXPECT_EQ(mismatch_of({{0, false, {3, 4, 5}}}, slopes).count(), 0U);
  EXPECT_EQ(mismatch_of({{0, true, {4}}}, slopes).count(), 2U);
  EXPECT_EQ(mismatch_of({{0, false, {3}}}, slopes).count(), 2U);
  EXPECT_EQ(mismatch_of({{0, false, {4}}, {1, false, {4}}}, slopes).count(), 1U);
  EXPECT_THAT(mismatch_of({}, slopes).unmarked, testing::ElementsAre(4));
}

TEST(TurningPoints, APeakWithinOneStepMayBeRoundedAway) {
  const Smoother peak({0, 0.1, 0.2, 0.1, 0}, 0);
  const auto rounding_for = [&](const std::vector<TurnMark>& marks) {
    return find_rounding(peak, false,
                         [&](const RoundedSlopes& slopes) { return mismatch_of(marks, slopes.possible).count() == 0; });
  };
  EXPECT_STREQ(rounding_for({{0, false, {2}}}), unrounded_words);
  EXPECT_STREQ(rounding_for({}), "with rounded samples");
  EXPECT_STREQ(rounding_for({{0, true, {2}}}), nullptr);
}

TEST(Smoother, FollowsEachEdgeRule) {
  const Smoother smoother({100, 1, 2, 4, 8, 16, 100}, 2);
  const auto first = [&](EdgeRule rule) { return smoother.at(1, {1, 5}, rule); };
  EXPECT_EQ(smoother.at(3, {1, 5}, EdgeRule::no_value), 31.0 / 5);
  EXPECT_EQ(first(EdgeRule::no_value), std::nullopt);
  EXPECT_EQ(first(EdgeRule::cut_window), 7.0 / 3);
  EXPECT_EQ(first(EdgeRule::plain_value), 1);
  EXPECT_EQ(first(EdgeRule::repeated_end), 9.0 / 5);
  EXPECT_EQ(first(EdgeRule::mirrored), 10.0 / 5);
  EXPECT_EQ(first(EdgeRule::mirrored_about_end), 13.0 / 5);
  EXPECT_EQ(smoother.at(4, {1, 5}, EdgeRule::narrowed_window), 28.0 / 3);
  EXPECT_EQ(smoother.at(1, {1, 2}, EdgeRule::mirrored_about_end), std::nullopt);
}

}  // namespace
}  // namespace sigconform
