#include "engine/decode/layout.h"

#include <gtest/gtest.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

constexpr std::size_t quality_count_offset = 33;
constexpr std::size_t sample_count_end = 45;

/// Each has 39 bytes: one quality block, a constant DT, and six samples of S.
Bytes two_representations() {
  const std::string one = "00000027 FFFFFFFFFFFFFFFFFF 00 0000 0000 01 5000010001 00A0 04 00 000006 000101010101 0000";
  return from_hex("53444900 30323000 0000005D 0002 00" + one + one);
}

TEST(Layout, FindsTheTrueNumberOfQualityBlocks) {
  for (const std::uint8_t stated : Bytes{0, 2, 9, 255}) {
    Bytes bytes = two_representations();
    bytes[quality_count_offset] = stated;
    const Record record = decode_record({.bytes = bytes}, Format::full, {});
    ASSERT_EQ(record.extents.size(), 2U);
    EXPECT_EQ(record.extents[0].quality_blocks, 1);
    EXPECT_EQ(record.extents[0].body_size, 6U);
    EXPECT_FALSE(record.extents[1].quality_blocks);
  }
}

TEST(Layout, TooManySamplesDoNotSwallowTheNextRepresentation) {
  Bytes bytes = two_representations();
  bytes[sample_count_end] = 6 + 39;
  const Record record = decode_record({.bytes = bytes}, Format::full, {});
  ASSERT_EQ(record.extents.size(), 2U);
  EXPECT_EQ(record.extents[0].body_size, 6U);
}

TEST(Layout, SamplesThatLeadOnByChanceAreNoRepresentation) {
  // Both counts are one too low, so the first representation's content seems to end at byte 309.
  Bytes bytes = two_representations();
  bytes[sample_count_end] = 5;
  bytes.resize(54);
  append(bytes, from_hex("000001B1 FFFFFFFFFFFFFFFFFF 00 0000 0000 01 5000010001 00A0 04 00 00018F"));
  bytes.resize(309);
  append(bytes, from_hex("000000B2 FFFFFFFFFFFFFFFFFF 00 0000 0000 00 00A0 05"));
  bytes.resize(487);
  const Record record = decode_record({.bytes = bytes}, Format::full, {});
  ASSERT_EQ(record.extents.size(), 2U);
  EXPECT_EQ(record.extents[0].end, 54U);
}

}  // namespace
}  // namespace sigconform
