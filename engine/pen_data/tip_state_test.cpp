#include "engine/pen_data/tip_state.h"

#include <gtest/gtest.h>

namespace sigconform {
namespace {

using States = std::vector<double>;

TEST(TipState, GoesBothWays) {
  const States plain = {1, 1, 0, 0, 1, 1, 1, 0};
  States state = plain;
  mark_landings(state, {});
  EXPECT_EQ(state, (States{0, 1, 0, 0, 0, 1, 1, 0}));
  EXPECT_EQ(unmark_landings(state, {}), 0U);
  EXPECT_EQ(state, plain);
}

TEST(TipState, KeepsADot) {
  const States force = {0, 0, 5, 0};
  States state = {0, 0, 1, 0};
  mark_landings(state, force);
  EXPECT_EQ(state, (States{0, 0, 1, 0}));
  unmark_landings(state, force);
  EXPECT_EQ(state, (States{0, 0, 1, 0}));
}

TEST(TipState, KeepsALiftThatOnlyTheLandingShows) {
  const States force(6, 5);
  States state = {0, 1, 1, 0, 1, 1};
  EXPECT_EQ(unmark_landings(state, force), 1U);
  EXPECT_EQ(state, (States{1, 1, 1, 0, 1, 1}));
  mark_landings(state, force);
  EXPECT_EQ(state, (States{0, 1, 1, 0, 1, 1}));
}

}  // namespace
}  // namespace sigconform
