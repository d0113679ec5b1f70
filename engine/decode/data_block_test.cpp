#include "engine/decode/data_block.h"

#include <gtest/gtest.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

TEST(CompactBody, EndsAtTheExtendedDataThoughItsLengthPointsAtLikeSamples) {
  // The body has 6 bytes. After the 2 that it claims stand a length that fits, and the constructed tag.
  for (const std::string_view hex : {"7F2E0B 8102 1111 3307 2222 8201AA", "7F2E0B 8102 1111 A203 2222 8201AA"}) {
    const Bytes bytes = from_hex(hex);
    EXPECT_EQ(decode_data_block(bytes, 2).body.content.size, 6U) << hex;
  }
}

TEST(CompactSplit, ATaggedBlockOutweighsALengthThatFitsByChance) {
  const Bytes bytes = from_hex("B10C 8607 C080 00 00 84B480 5F2E06 1122 03 445566");
  EXPECT_EQ(split_compact({.bytes = bytes}).block.size(), 9U);
}

TEST(CompactBody, ThatReadsAsTwoObjectsIsSamplesIfItCanBe) {
  const Bytes bytes = from_hex("5F2E0C 8106 111111111111 8202 2222");
  EXPECT_EQ(decode_data_block(bytes, 3).extension, Presence::absent);
  EXPECT_TRUE(decode_data_block(bytes, 3).samples_read_as_objects);
  EXPECT_EQ(decode_data_block(bytes, 0).extension, Presence::unreadable);
  EXPECT_EQ(decode_data_block(from_hex("5F2E0B 8106 111111111111 8201 22"), 3).extension, Presence::read);
}

}  // namespace
}  // namespace sigconform
