#include <gmock/gmock.h>

#include "engine/encode/conversion.h"
#include "engine/encode/simulated_movements.h"
#include "engine/measure/agreement.h"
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

  std::string readings() const {
    const Level3Trial trial(Format::processed, signature, source);
    std::string text;
    for (const Measurement& each : trial.details().measurements) text += each.name + "\n";
    return text;
  }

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

TEST_F(SourceEvents, PassWithAnyOriginAndAnyStepOfTime) {
  for (const double steps_a_second : {1000.0, 125.0, 40.0}) {
    EncodeSettings settings{.format = Format::processed, .window = 5};
    settings.scales[channel::T] = steps_a_second;
    signature = convert_pen_data(source, settings).record.representations.front();
    for (DynamicEvent& event : signature.events) event.t += 777;
    EXPECT_EQ(words(), "") << steps_a_second;
    EXPECT_THAT(readings(), HasSubstr("T counts from an origin of the record's own"));
  }
}

TEST_F(SourceEvents, PassWithEachReadingOfTheFeaturesAndNameIt) {
  const std::vector<double> x = scaled_by(source.columns[channel::X]->values, 100);
  const std::span<const double> written = std::span(x).subspan(10, 282);
  EXPECT_THAT(readings(), HasSubstr("deviation of X over the samples in contact"));
  signature.features.deviation_x = static_cast<std::int32_t>(std::lround(deviation_of(x)));
  EXPECT_EQ(words(), "");
  EXPECT_THAT(readings(), HasSubstr("deviation of X over the whole capture"));
  signature.features.deviation_x = static_cast<std::int32_t>(std::lround(deviation_of(written)));
  EXPECT_EQ(words(), "");
  EXPECT_THAT(readings(), HasSubstr("deviation of X over the samples from the first pen-down to the last pen-up"));
}

TEST_F(SourceEvents, ACorrelationAbove1000MayHaveThreeSignificantDigits) {
  source.columns[channel::Y]->values = scaled_by(source.columns[channel::Y]->values, -1);
  signature = processed_from(source, 5);
  ASSERT_EQ(signature.features.correlation, 1065);
  for (const std::int32_t stored : {1050, 1059, 1060}) {
    signature.features.correlation = stored;
    EXPECT_EQ(words().empty(), stored == 1060) << stored;
  }
}

TEST_F(SourceEvents, NoWindowLetsMissingOrInventedTurningPointsPass) {
  const std::vector<DynamicEvent> honest = signature.events;
  for (const int window : {3, 11, 31, 61, 101, 255}) {
    signature.window = static_cast<std::uint8_t>(window);
    signature.events = honest;
    for (DynamicEvent& event : signature.events) event.type |= event_type::turn_x;
    EXPECT_NE(words(), "") << window;
    for (DynamicEvent& event : signature.events) event.type &= event_type::pen_down | event_type::pen_up;
    std::erase_if(signature.events, [](const DynamicEvent& event) { return event.type == 0; });
    EXPECT_NE(words(), "") << window;
  }
}

TEST_F(SourceEvents, CoarseStepsLetNoInventedTurningPointPass) {
  EncodeSettings settings{.format = Format::processed, .window = 5};
  settings.scales[channel::X] = settings.scales[channel::Y] = 1;
  signature = convert_pen_data(source, settings).record.representations.front();
  EXPECT_EQ(words(), "");
  for (DynamicEvent& event : signature.events) event.type |= event_type::turn_x;
  EXPECT_NE(words(), "");
}

TEST_F(SourceEvents, AForceThatWasNotMeasuredHasNoMean) {
  signature.channels[channel::F].reset();
  for (DynamicEvent& event : signature.events) event.f = 0;
  EXPECT_THAT(words(), HasSubstr("so it was not measured; yet its mean is"));
}

TEST_F(SourceEvents, AStraightFallingLineHasTheCorrelation1) {
  source.columns[channel::Y]->values = scaled_by(source.columns[channel::X]->values, -1);
  signature = processed_from(source, 5);
  EXPECT_EQ(signature.features.correlation, 1);
  EXPECT_EQ(words(), "");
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
