#include "engine/decode/parameters.h"

#include <gtest/gtest.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

TEST(ParameterMembers, KeepTheirContentWhicheverLengthIsWrong) {
  const Bytes good = from_hex("B113 8103 000113 860C C0A0 808A00 809200 84B480 00");
  for (const std::size_t at : {3U, 8U}) {
    for (std::uint8_t length = 0; length < 0x80; ++length) {
      Bytes bytes = good;
      bytes[at] = length;
      const Parameters parameters = decode_parameters(bytes, Format::compact);
      ASSERT_EQ(parameters.members.size(), 2U) << at << " " << +length;
      EXPECT_EQ(parameters.limits.size, 3U);
      EXPECT_TRUE(parameters.describes_channels());
    }
  }
}

TEST(ParameterMembers, AForeignOneIsNotTakenForAWrongLength) {
  const Bytes bytes = from_hex("B110 8102 0164 8301 00 8607 C080 00 00 84B480");
  const Parameters parameters = decode_parameters(bytes, Format::compact);
  ASSERT_EQ(parameters.members.size(), 3U);
  EXPECT_EQ(parameters.members[1].tag.value, 0x83U);
}

TEST(ParameterMembers, AForeignOneMayHoldWhatLooksLikeOurs) {
  const Bytes bytes = from_hex("B115 8607 C080 00 00 84B480 5F20 09 8607 C080 00 00 84B480");
  const Parameters parameters = decode_parameters(bytes, Format::compact);
  ASSERT_EQ(parameters.members.size(), 2U);
  EXPECT_EQ(parameters.members[1].content.size, 9U);
}

TEST(ParameterMembers, NoneHidesBehindManyOthers) {
  Bytes bytes = from_hex("B181D4 8607 C080 00 00 84B480");
  for (int i = 0; i < 100; ++i) append(bytes, from_hex("9000"));
  append(bytes, from_hex("8601 00"));
  const TlvObject last = decode_parameters(bytes, Format::compact).members.back();
  EXPECT_EQ(last.content.end(), bytes.size());
  EXPECT_NE(last.length.value, last.content.size);
}

TEST(ParametersEdition, FaultyDescriptionsOf2007AreNotTakenForLimits) {
  for (const char* hex : {"B108 8106 8080 00 84B480", "B108 8106 C080 00 00 84B4", "B10A 8108 C080 00 00 84B480 00",
                          "B107 8105 01C0 00 00 00"}) {
    EXPECT_EQ(edition_of_parameters(from_hex(hex)), Format::compact_2007) << hex;
  }
  for (const char* hex : {"B104 8102 C0FF", "B105 8103 C0FFFF", "B107 8105 0A FFFFFFFF"}) {
    EXPECT_EQ(edition_of_parameters(from_hex(hex)), Format::compact) << hex;
  }
}

}  // namespace
}  // namespace sigconform
