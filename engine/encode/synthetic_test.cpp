#include "engine/encode/synthetic.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/encode/writer.h"

namespace sigconform {
namespace {

TEST(Synthetic, GivesTheSameBytesEverywhere) {
  EXPECT_EQ(hex_digits(sha256(write_record(synthetic_record(Format::full)).joined())).substr(0, 16),
            "a3f4fb7ae84ecad2");
  EXPECT_NE(synthetic_record(Format::full), synthetic_record(Format::full, {.seed = 2}));
}

TEST(Synthetic, LiftsThePenBetweenStrokes) {
  const std::vector<DynamicEvent> events = synthetic_signature(Format::processed, {.strokes = 5}).events;
  const auto lands = [](const DynamicEvent& event) { return (event.type & event_type::pen_down) != 0; };
  EXPECT_EQ(std::count_if(events.begin(), events.end(), lands), 5);
}

TEST(Synthetic, KeepsTimeInItsFieldAtAnyLength) {
  for (const std::size_t samples : {0U, 1U, 2U, 70000U}) {
    const Signature signature = synthetic_signature(Format::full, {.samples = samples});
    const std::vector<std::int32_t>& times = signature.channels[channel::T]->values;
    EXPECT_EQ(signature.sample_count(), samples);
    EXPECT_TRUE(std::is_sorted(times.begin(), times.end()));
    EXPECT_TRUE(times.empty() || (times.front() == 0 && times.back() <= 0xFFFF));
  }
}

}  // namespace
}  // namespace sigconform
