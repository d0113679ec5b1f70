#include <gmock/gmock.h>

#include "engine/base/text.h"
#include "engine/encode/simulated_movements.h"
#include "engine/testing/level3_trial.h"
#include "engine/testing/sweep.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

constexpr std::array sampled_formats{Format::full, Format::compressed, Format::compact, Format::full_2007,
                                     Format::compact_2007};

Level3Trial try_movement(Format format, Signature signature, Movement movement, Extras extras = {}) {
  signature.container = Container::raw_deflate;
  return {format, signature, Evidence{.stimulus = static_cast<evidence::Kind>(movement)}, extras};
}

Level3Trial try_drawing(const MovementOptions& options, Format format = Format::full) {
  return try_movement(format, simulated_signature(format, options), options.movement);
}

Format format_for_seed(std::uint64_t seed) { return sampled_formats[seed % sampled_formats.size()]; }

TEST(Movements, AThousandHumanDrawingsPass) {
  for (std::uint64_t seed = first_case(); seed < 1000; seed += one_in) {
    const Movement movement = seed % 2 == 0 ? Movement::lines : Movement::circle;
    const Level3Trial trial = try_drawing(varied_movement(movement, seed), format_for_seed(seed));
    ASSERT_EQ(trial.verdict(), Verdict::pass) << "seed " << seed << ": " << trial.words();
  }
}

struct NamedFault {
  Movement movement;
  MovementFault fault;
  const char* cause;
  bool needs_scale = false;
};

constexpr std::array<NamedFault, 15> named_faults{{
    {Movement::lines, MovementFault::mirrored_x, "X is mirrored"},
    {Movement::lines, MovementFault::mirrored_y, "Y is mirrored"},
    {Movement::lines, MovementFault::swapped_axes, "X and Y are swapped"},
    {Movement::lines, MovementFault::wrong_scale, "the scale of X is wrong", true},
    {Movement::lines, MovementFault::wrong_aspect, "the scale of Y is wrong", true},
    {Movement::lines, MovementFault::missed_lift, "a pen lift was missed"},
    {Movement::lines, MovementFault::extra_lift, "an extra pen lift"},
    {Movement::lines, MovementFault::skew, "the axes are skewed"},
    {Movement::lines, MovementFault::retraced, "doubles back"},
    {Movement::circle, MovementFault::wrong_scale, "the scale is wrong", true},
    {Movement::circle, MovementFault::wrong_aspect, "the scale of Y against X is wrong"},
    {Movement::circle, MovementFault::skew, "the axes are skewed"},
    {Movement::circle, MovementFault::not_round, "not round"},
    {Movement::circle, MovementFault::not_closed, "not closed"},
    {Movement::circle, MovementFault::lost_samples, "samples were lost"},
}};

TEST(Movements, EachFaultFailsWithItsCause) {
  constexpr std::array factors{1.25, 0.8, 1.12, 2.0};
  std::uint64_t seed = first_case();
  for (const NamedFault& named : named_faults) {
    for (std::size_t hand = 0; hand < 70; hand += one_in, seed += one_in) {
      MovementOptions options = varied_movement(named.movement, seed);
      options.fault = named.fault;
      options.factor = factors[seed % factors.size()];
      const Level3Trial trial = try_drawing(options, format_for_seed(seed));
      ASSERT_EQ(trial.verdict(), Verdict::fail) << named.cause << ", seed " << seed;
      ASSERT_THAT(trial.words(), HasSubstr(named.cause)) << "seed " << seed;
    }
  }
}

TEST(Movements, WithoutAScaleShapesFailButNothingPasses) {
  for (const Movement movement : {Movement::lines, Movement::circle}) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      MovementOptions options = varied_movement(movement, seed);
      options.calibrated = false;
      const Level3Trial trial = try_drawing(options, format_for_seed(seed));
      EXPECT_EQ(trial.verdict(), Verdict::inconclusive) << "seed " << seed << ": " << trial.words();
      EXPECT_THAT(trial.words(), HasSubstr("no scale"));
    }
  }
  for (const NamedFault& named : named_faults) {
    const Level3Trial trial = try_drawing({.movement = named.movement, .calibrated = false, .fault = named.fault});
    EXPECT_EQ(trial.verdict(), named.needs_scale ? Verdict::inconclusive : Verdict::fail) << named.cause;
    EXPECT_THAT(trial.words(), HasSubstr(named.needs_scale ? "no scale" : named.cause));
  }
}

TEST(Movements, OneScaleAloneSaysNothingOfTheAspect) {
  Signature signature = simulated_signature(
      Format::full, {.movement = Movement::circle, .fault = MovementFault::wrong_aspect, .factor = 4});
  signature.channels[channel::Y]->scale.reset();
  EXPECT_EQ(try_movement(Format::full, signature, Movement::circle).verdict(), Verdict::inconclusive);
}

TEST(Movements, ALackingChannelIsNamed) {
  for (const Movement movement : {Movement::lines, Movement::circle, Movement::still}) {
    Signature signature = simulated_signature(Format::full, {.movement = movement});
    signature.channels[channel::Y].reset();
    const Level3Trial trial = try_movement(Format::full, signature, movement);
    EXPECT_EQ(trial.verdict(), Verdict::inconclusive);
    EXPECT_THAT(trial.words(), HasSubstr("no values of Y"));
  }
  for (const Movement movement : {Movement::lines, Movement::circle}) {
    const Level3Trial trial = try_drawing({.movement = movement, .channels = {channel::X, channel::Y, channel::T}});
    EXPECT_EQ(trial.verdict(), Verdict::inconclusive);
    EXPECT_THAT(trial.words(), HasSubstr("neither S nor F"));
  }
}

TEST(Movements, APenThatNeverTouchesOrNeverMovesFails) {
  for (const Movement movement : {Movement::lines, Movement::circle}) {
    Signature signature = simulated_signature(Format::full, {.movement = movement});
    const std::size_t count = signature.sample_count();
    signature.channels[channel::X]->values.assign(count, 32768);
    signature.channels[channel::Y]->values.assign(count, 32768);
    EXPECT_EQ(try_movement(Format::full, signature, movement).verdict(), Verdict::fail);
    signature.channels[channel::S]->values.assign(count, 0);
    EXPECT_THAT(try_movement(Format::full, signature, movement).words(), HasSubstr("never touches"));
  }
}

TEST(Movements, OneSampleFarInsideTheCircleFails) {
  Signature signature = simulated_signature(Format::full, {.movement = Movement::circle, .rate = 400, .pauses = false});
  for (const std::size_t id : {channel::X, channel::Y}) {
    std::int32_t& value = signature.channels[id]->values[signature.sample_count() / 2];
    value = 32768 + (value - 32768) / 2;
  }
  EXPECT_EQ(try_movement(Format::full, signature, Movement::circle).verdict(), Verdict::fail);
}

TEST(Movements, APassShowsItsFiguresAndItsDrawing) {
  const Signature signature = simulated_signature(Format::full, {.rate = 400});
  const Level3Trial trial = try_movement(Format::full, signature, Movement::lines, {.excerpts = true});
  const std::vector<Measurement>& figures = trial.details().measurements;
  ASSERT_EQ(figures.size(), 9U);
  EXPECT_EQ(figures[1].name, "line 1 length");
  EXPECT_NEAR(parse_number(figures[1].value).value_or(0), 20, 0.5);
  EXPECT_EQ(figures[1].allowed, "19 to 21 mm");
  ASSERT_EQ(trial.details().drawings.size(), 1U);
  const Drawing& drawing = trial.details().drawings.front();
  ASSERT_EQ(drawing.strokes.size(), 2U);
  EXPECT_EQ(drawing.target, Drawing::Target::lines);
  EXPECT_EQ(drawing.size, 20);
  EXPECT_NEAR(drawing.strokes[1].back().y - drawing.strokes[1].front().y, 20, 0.5);
  EXPECT_LT(drawing.strokes[0].size() + drawing.strokes[1].size(), 500U);
}

TEST(Movements, JitterNeedsEnoughSamplesAndARange) {
  EXPECT_EQ(try_drawing({.movement = Movement::still}).words(), "");
  EXPECT_THAT(try_drawing({.movement = Movement::still, .fault = MovementFault::jitter}).words(),
              HasSubstr("X jitters"));
  Signature signature = simulated_signature(Format::full, {.movement = Movement::still});
  signature.channels[channel::Y]->maximum.reset();
  EXPECT_THAT(try_movement(Format::full, signature, Movement::still).words(), HasSubstr("no range of Y"));
  std::fill(signature.channels[channel::S]->values.begin() + 99, signature.channels[channel::S]->values.end(), 0);
  EXPECT_THAT(try_movement(Format::full, signature, Movement::still).words(), HasSubstr("too few samples"));
}

}  // namespace
}  // namespace sigconform
