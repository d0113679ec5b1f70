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

}  // namespace
}  // namespace sigconform
