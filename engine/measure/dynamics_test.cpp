#include "engine/measure/dynamics.h"

#include <gtest/gtest.h>

#include <numeric>

namespace sigconform {
namespace {

using StoredValues = std::vector<std::int32_t>;
using EventList = std::vector<std::pair<std::size_t, unsigned>>;

Dynamics dynamics_of(const StoredValues& x, const StoredValues& f, const StoredValues& s, std::size_t window = 1) {
  StoredValues counting(x.size());
  std::iota(counting.begin(), counting.end(), 0);
  return derive_dynamics({x, counting, counting, f, s}, window);
}

EventList event_list(const Dynamics& dynamics) {
  EventList list;
  for (std::size_t i = 0; i < dynamics.events.size(); ++i)
    list.emplace_back(dynamics.samples[i], dynamics.events[i].type);
  return list;
}

TEST(Dynamics, FindsLandingsAndLiftsByForce) {
  const Dynamics dynamics = dynamics_of({1, 2, 3, 4, 5, 6}, {0, 7, 7, 0, 9, 9}, {});
  EXPECT_EQ(event_list(dynamics), (EventList{{1, 2}, {3, 1}, {4, 2}, {5, 1}}));
  EXPECT_EQ(dynamics.events[2], (DynamicEvent{5, 4, 9, 4, event_type::pen_down}));
}

TEST(Dynamics, KeepsStrokesThatOnlyTheTipStateMarks) {
  const EventList expected{{0, 2}, {2, 1}, {3, 2}, {5, 1}};
  const StoredValues x = {1, 2, 3, 4, 5, 6};
  const StoredValues state = {0, 1, 1, 0, 1, 1};
  EXPECT_EQ(event_list(dynamics_of(x, StoredValues(6, 5), state)), expected);
  EXPECT_EQ(event_list(dynamics_of(x, StoredValues(6, 0), state)), expected);
  EXPECT_EQ(event_list(dynamics_of(x, {}, state)), expected);
}

TEST(Dynamics, CopesWithDotsAndWithNoContact) {
  EXPECT_EQ(event_list(dynamics_of({1}, {}, {})), (EventList{{0, 2}, {0, 1}}));
  EXPECT_TRUE(dynamics_of({1, 2}, {}, {0, 0}).events.empty());
  EXPECT_TRUE(dynamics_of({}, {}, {}).events.empty());
}

TEST(Dynamics, TellsTheKindsOfTurningPoint) {
  const auto middle = [](const StoredValues& x) {
    const EventList list = event_list(dynamics_of(x, {}, {}));
    return list.size() == 3 ? list[1].second : 0;
  };
  for (const StoredValues& x : {StoredValues{0, 1, 2, 1, 0}, {0, 1, 2, 2, 2}, {2, 2, 2, 1, 0}})
    EXPECT_EQ(middle(x), 0x04U);
  for (const StoredValues& x : {StoredValues{2, 1, 0, 1, 2}, {2, 1, 0, 0, 0}, {0, 0, 0, 1, 2}})
    EXPECT_EQ(middle(x), 0x24U);
  for (const StoredValues& x : {StoredValues{1, 1, 2, 1, 0}, {0, 1, 2, 1, 1}, {0, 1, 2, 3, 4}})
    EXPECT_EQ(middle(x), 0U);
  const StoredValues valley = {3, 2, 1, 2, 3};
  EXPECT_EQ(derive_dynamics({valley, valley, valley, valley, {}}, 1).events[1].type, 0xFC);
}

TEST(Dynamics, SmoothsBeforeLookingForTurns) {
  const StoredValues trembling = {0, 10, 20, 30, 29, 28, 60, 70, 80, 90};
  EXPECT_EQ(event_list(dynamics_of(trembling, {}, {}, 1)), (EventList{{0, 2}, {3, 0x04}, {5, 0x24}, {9, 1}}));
  EXPECT_EQ(event_list(dynamics_of(trembling, {}, {}, 3)), (EventList{{0, 2}, {9, 1}}));
  EXPECT_EQ(event_list(dynamics_of({0, 1, 2, 3, 2, 1, 0}, {}, {}, 3)), (EventList{{0, 2}, {3, 0x04}, {6, 1}}));
  EXPECT_EQ(event_list(dynamics_of(trembling, {}, {}, 255)), (EventList{{0, 2}, {9, 1}}));
}

TEST(Dynamics, TakesMeansOverContactAndCorrelationOverAll) {
  // r = -130 / sqrt(6600 * 5) = -0.7156
  EXPECT_EQ(dynamics_of({110, 10, 20, 20}, {0, 2, 6, 0}, {}).features, (DynamicFeatures{3, 15, 2, 4, 5, 1, 2, 284}));
  EXPECT_EQ(dynamics_of({3, 2, 1}, {}, {}).features.correlation, 1);
  EXPECT_EQ(dynamics_of({1, 2, 3}, {}, {}).features.correlation, 2000);
  EXPECT_EQ(dynamics_of({1, 1, 1}, {}, {}).features.correlation, 1000);
}

TEST(RoundedMoments, RoundsHalvesUpOnEitherSideOfZero) {
  RoundedMoments moments;
  moments.add(-4);
  moments.add(-1);
  EXPECT_EQ(moments.mean(), -2);
  EXPECT_EQ(moments.deviation(), 2);
  moments.add(-3);
  EXPECT_EQ(moments.mean(), -3);
  EXPECT_EQ(moments.deviation(), 1);
}

}  // namespace
}  // namespace sigconform
