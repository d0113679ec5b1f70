#include <gmock/gmock.h>

#include "engine/encode/conversion.h"
#include "engine/encode/drawings.h"
#include "engine/measure/figures.h"
#include "engine/testing/level3_trial.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

/// Three strokes of loops, in no whole number of any step.
PenData looping_pen_data(double pace) {
  PenData data{.name = "loops"};
  for (const std::size_t id : {channel::X, channel::Y, channel::T, channel::F}) data.columns[id].emplace();
  for (std::size_t i = 0; i < 300; ++i) {
    const double time = static_cast<double>(i) / 100;
    data.lines.push_back(i + 2);
    data.columns[channel::X]->values.push_back(8 * time + 5 * std::sin(pace * time));
    data.columns[channel::Y]->values.push_back(7 * std::cos(1.3 * pace * time));
    data.columns[channel::T]->values.push_back(time);
    data.columns[channel::F]->values.push_back(i % 100 < 10 || i % 100 > 90 ? 0 : 1.5 + std::sin(7 * time));
  }
  return data;
}

Signature processed_from(const PenData& source, std::uint8_t window) {
  EncodeSettings settings{.format = Format::processed, .window = window};
  settings.scales[channel::X] = settings.scales[channel::Y] = 100;
  return convert_pen_data(source, settings).record.representations.front();
}

class SourceEvents : public testing::Test {
 protected:
  std::string words() const { return Level3Trial(Format::processed, signature, source).words(); }

  auto turn_of_y() {
    return std::find_if(signature.events.begin() + 3, signature.events.end(), [](const DynamicEvent& event) {
      return (event.type | event_type::rising_y) == (event_type::turn_y | event_type::rising_y) && event.f > 0;
    });
  }

  PenData source = looping_pen_data(17);
  Signature signature = processed_from(source, 5);
};

TEST_F(SourceEvents, PassWithAnyWindowAndAnyOrigin) {
  for (int pace = 3; pace < 30; ++pace) {
    source = looping_pen_data(pace);
    PenData moved = source;
    for (double& x : moved.columns[channel::X]->values) x += 0.0137 * pace;
    signature = processed_from(moved, static_cast<std::uint8_t>(1 + 2 * (pace % 6)));
    EXPECT_EQ(words(), "") << "pace " << pace;
  }
}

TEST_F(SourceEvents, PassFromAnEncoderThatSmoothsBeforeItRounds) {
  for (int pace = 3; pace < 30; ++pace) {
    source = looping_pen_data(pace);
    PenData smoothed = source;
    for (const std::size_t id : {channel::X, channel::Y}) {
      smoothed.columns[id]->values = moving_average(source.columns[id]->values, 2);
    }
    signature = processed_from(smoothed, 1);
    signature.window = 5;
    for (DynamicEvent& event : signature.events) event.type &= 0x6F;  // F was not smoothed, so its turns are left out
    std::erase_if(signature.events, [](const DynamicEvent& event) { return event.type == 0; });
    EXPECT_EQ(words(), "") << "pace " << pace;
  }
}

TEST_F(SourceEvents, ALostTurningPointFails) {
  signature.events.erase(turn_of_y());
  EXPECT_THAT(words(), HasSubstr("the source has a turning point of Y"));
}

TEST_F(SourceEvents, TurningPointsBetweenStrokesAreNeeded) {
  std::erase_if(signature.events, [](const DynamicEvent& event) { return event.f == 0 && (event.type & 3) == 0; });
  EXPECT_THAT(words(), HasSubstr("that the record lacks"));
}

TEST_F(SourceEvents, ATurningPointOfTheWrongKindFails) {
  turn_of_y()->type ^= event_type::rising_y;
  EXPECT_THAT(words(), HasSubstr("is a turning point of Y that the source does not have"));
}

TEST_F(SourceEvents, AMovedEventFails) {
  turn_of_y()->x += 4;
  EXPECT_THAT(words(), testing::MatchesRegex("[^\n]*the value lies [34][.0-9]* stored step[^\n]*\n"));
}

TEST_F(SourceEvents, AMissedLiftFails) {
  for (std::size_t i = 1; i + 1 < signature.events.size(); ++i) signature.events[i].type &= 0xFC;
  std::erase_if(signature.events, [](const DynamicEvent& event) { return event.type == 0; });
  EXPECT_THAT(words(), HasSubstr("the source has a pen-up at its sample 92 that the record lacks (4 in all)"));
}

TEST_F(SourceEvents, ASourceWithoutContactOrTimeIsUntested) {
  source.columns[channel::F].reset();
  EXPECT_EQ(words(), "untested: the source has neither S nor F, so it does not show where the pen touched\n");
  source.columns[channel::T].reset();
  EXPECT_THAT(words(), HasSubstr("untested: the source needs X, Y, and T or DT"));
}

TEST_F(SourceEvents, EachWrongFeatureFails) {
  const DynamicFeatures right = signature.features;
  for (const auto feature : {&DynamicFeatures::total_time, &DynamicFeatures::mean_x, &DynamicFeatures::mean_y,
                             &DynamicFeatures::mean_f, &DynamicFeatures::deviation_x, &DynamicFeatures::deviation_y,
                             &DynamicFeatures::deviation_f, &DynamicFeatures::correlation}) {
    signature.features = right;
    signature.features.*feature += feature == &DynamicFeatures::mean_f ? 100 : 10;
    EXPECT_THAT(words(), HasSubstr("but the source's is")) << right.*feature;
  }
}

}  // namespace
}  // namespace sigconform
