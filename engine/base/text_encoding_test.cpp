#include "engine/base/text.h"

#include <gtest/gtest.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

TEST(TextEncoding, EveryWayOfSavingGivesTheSameText) {
  for (const char* hex : {"61 C3A9 0A", "EFBBBF 61 C3A9 0D0A", "61 C3A9 0D", "61 C3A9 0A 1A",
                          "FFFE 6100 E900 0D00 0A00", "FEFF 0061 00E9 000A", "6100 E900 0A00", "0061 00E9 000A",
                          "FFFE0000 61000000 E9000000 0A000000", "0000FEFF 00000061 000000E9 0000000A"}) {
    EXPECT_EQ(decode_text(from_hex(hex)), "a\xC3\xA9\n") << hex;
  }
}

TEST(TextEncoding, BinaryAndBrokenWideTextAreNoText) {
  for (const char* hex : {"53444900 30323000", "FFFE 6100 E9", "FFFE 00D8 6100", "FFFE 6100 0000"}) {
    EXPECT_EQ(decode_text(from_hex(hex)), std::nullopt) << hex;
  }
}

}  // namespace
}  // namespace sigconform
