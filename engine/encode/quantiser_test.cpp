#include "engine/encode/conversion.h"

#include <gmock/gmock.h>

#include <numeric>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

struct Quantised {
  StoredChannel stored;
  EncodeNotes notes;
  double scale() const { return scale_value(stored.scale.value()); }
};

Quantised quantised(std::size_t id, const RealChannel& real, Format format = Format::full,
                    std::optional<double> forced = {}) {
  Recording recording{{"a.bin"}, real.values.size()};
  recording.channels[id] = real;
  Quantised result;
  result.stored = quantise(recording, id, format, forced, result.notes);
  return result;
}

TEST(Quantiser, TakesAnExactScaleWhereOneFits) {
  const Quantised device_steps = quantised(channel::X, {.values = {1, 1.02, -0.5}, .grid = 100});
  EXPECT_EQ(device_steps.scale(), 100);
  EXPECT_THAT(device_steps.stored.values, ElementsAre(32868, 32870, 32718));
  EXPECT_THAT(device_steps.notes, ElementsAre());
  EXPECT_EQ(quantised(channel::X, {{0.025, 150}}).scale(), 40);
  EXPECT_EQ(quantised(channel::T, {{0, 0.01, 300}}).scale(), 100);
  EXPECT_EQ(quantised(channel::T, {{0, 0.01}}, Format::processed).scale(), 1);
  EXPECT_EQ(quantised(channel::X, {{0.025, 150}}, Format::full_2007).scale(), 40000);
}

TEST(Quantiser, MovesTheOriginToStayExact) {
  const Quantised moved = quantised(channel::Y, {{500.01, 520}});
  EXPECT_EQ(moved.stored.values[1] - moved.stored.values[0], 1999);
  EXPECT_THAT(moved.notes, ElementsAre("Y is moved by -510.01 mm to fit"));
}

TEST(Quantiser, StopsAtTheGreatestScaleOf2007) {
  const Quantised result = quantised(channel::X, {{0.01, 20}}, Format::full_2007);
  EXPECT_EQ(result.scale(), 65520);
  EXPECT_THAT(result.notes, ElementsAre(HasSubstr("X is rounded to steps of 0.015263 mm, and off by up to 0.006")));
  EXPECT_THAT(error_of([] { quantised(channel::X, {{1}}, Format::full_2007, 100); }), HasSubstr("to 65.52"));
}

TEST(Quantiser, KeepsCompactTimeFromDrifting) {
  RealChannel time;
  for (int i = 0; i < 3000; ++i) time.values.push_back(i / 133.3);
  const std::vector<std::int32_t> steps = quantised(channel::T, time, Format::compact, 200).stored.values;
  EXPECT_NEAR(std::accumulate(steps.begin(), steps.end(), 0), time.values.back() * 200, 0.5);
}

TEST(Quantiser, NeitherLiftsThePenNorPassesAnAnglesLimit) {
  EXPECT_THAT(quantised(channel::F, {{0, 0.001, 9}}, Format::compact, 10).stored.values, ElementsAre(0, 1, 90));
  EXPECT_THAT(quantised(channel::E, {{90}}, Format::compact, 2.75).stored.values, ElementsAre(247));
}

TEST(Quantiser, GivesRawChannelsNoScale) {
  const RealChannel levels{.values = {0, 400, 1000}, .raw = true};
  EXPECT_EQ(quantised(channel::F, levels).stored, (StoredChannel{.values = {0, 400, 1000}}));
  const Quantised shrunk = quantised(channel::F, levels, Format::compact);
  EXPECT_EQ(shrunk.stored, (StoredChannel{.values = {0, 100, 250}}));
  EXPECT_THAT(shrunk.notes, Contains(HasSubstr("F is divided by 4")));
  EXPECT_THAT(error_of([&] { quantised(channel::F, levels, Format::full, 2); }), HasSubstr("F is raw"));
}

TEST(Quantiser, KeepsTheDecimalsOfARawChannelAsFarAsTheyFit) {
  const RealChannel fractions{.values = {0, 0.25, 0.597}, .raw = true, .noise = 1e-15};
  EXPECT_THAT(quantised(channel::F, fractions).stored.values, ElementsAre(0, 250, 597));
  EXPECT_THAT(quantised(channel::F, fractions).notes, ElementsAre(HasSubstr("--units F=1000raw")));
  EXPECT_THAT(quantised(channel::F, fractions, Format::compact).stored.values, ElementsAre(0, 106, 254));
  EXPECT_THAT(quantised(channel::F, {{0, 1.0 / 3}, true}).stored.values, ElementsAre(0, 3333));
  EXPECT_THAT(quantised(channel::F, {.values = {0, 59.7}, .raw = true, .grid = 0.01}).stored.values,
              ElementsAre(0, 60));
}

TEST(Quantiser, GivesRawXAndYOneFactor) {
  Recording recording{{"a.bin"}, 2};
  const auto stored_y = [&](std::vector<double> x, std::vector<double> y, Format format) {
    recording.channels[channel::X] = RealChannel{std::move(x), true};
    recording.channels[channel::Y] = RealChannel{std::move(y), true};
    EncodeNotes notes;
    const std::vector<std::int32_t> values = quantise(recording, channel::Y, format, {}, notes).values;
    return values[1] - values[0];
  };
  EXPECT_EQ(stored_y({0, 1000}, {0, 100}, Format::compact), 25);
  EXPECT_EQ(stored_y({0, 100}, {0, 1000}, Format::compact), 250);
  EXPECT_EQ(stored_y({0, 0.5}, {0, 100}, Format::full), 1000);
}

TEST(Quantiser, FitsARangeThatWasAskedForAndDropsAnother) {
  RealChannel force{.values = {1, 2}, .range = {0, 1000}};
  EXPECT_THAT(quantised(channel::F, force, Format::compact).notes,
              ElementsAre(HasSubstr("dropped the device range of F")));
  force.range_required = true;
  const Quantised result = quantised(channel::F, force, Format::compact);
  EXPECT_NEAR(result.stored.maximum.value() / result.scale(), 1000, 1 / result.scale());
  EXPECT_THAT(error_of([&] { quantised(channel::F, force, Format::compact, 1); }),
              HasSubstr("--range: the range of F"));
}

TEST(Quantiser, NamesTheValueThatDoesNotFit) {
  EXPECT_THAT(error_of([] { quantised(channel::F, {{1, -2}}); }), HasSubstr("sample 2: F is -2 N, and cannot be"));
  EXPECT_THAT(error_of([] { quantised(channel::X, {{1, 9e9, 2}}); }), HasSubstr("sample 2: X is 9000000000 mm"));
  EXPECT_THAT(error_of([] { quantised(channel::F, {{70000}, true}); }), HasSubstr("sample 1: F is 70000 raw units"));
  EXPECT_THAT(error_of([] {
                quantised(channel::T, {{0, 1, 4}}, Format::compact, 100);
              }),
              HasSubstr("sample 3: the step of T is 3 s"));
}

}  // namespace
}  // namespace sigconform
