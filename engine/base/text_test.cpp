#include "engine/base/text.h"

#include <gtest/gtest.h>

namespace sigconform {
namespace {

TEST(Text, PrintableKeepsLettersOfAnyScript) { EXPECT_EQ(printable("подпись 署名 é"), "подпись 署名 é"); }

TEST(Text, PrintableSpellsOutWhatCouldSteerATerminal) {
  EXPECT_EQ(printable("a\x1B[31m\n"), R"(a\x1B[31m\x0A)");
  EXPECT_EQ(printable("\xC2\x9B"), R"(\xC2\x9B)");
  EXPECT_EQ(printable(std::string{'\xE2', '\x80', '\xAE'}), R"(\xE2\x80\xAE)");
  EXPECT_EQ(printable("\xEF\xBF\xBF"), R"(\xEF\xBF\xBF)");
}

TEST(Text, BrokenUtf8IsSpelledOut) {
  EXPECT_EQ(valid_utf8("a\xFF\n"), "a\\xFF\n");
  EXPECT_EQ(valid_utf8("\xC0\x80"), R"(\xC0\x80)");
  EXPECT_EQ(valid_utf8("\xED\xA0\x80"), R"(\xED\xA0\x80)");
  EXPECT_EQ(valid_utf8("\xF4\x90\x80\x80"), R"(\xF4\x90\x80\x80)");
  EXPECT_EQ(valid_utf8("\xE2\x82"), R"(\xE2\x82)");
}

TEST(Text, ANumberMustBeWholeTextAndFinite) {
  EXPECT_EQ(parse_number("0xFF"), 255);
  EXPECT_EQ(parse_number("+1.5e2"), 150);
  for (const char* text : {"", "1x", "0x", "+-1", "nan", "inf", "1e999", "1,5", " 1"}) {
    EXPECT_EQ(parse_number(text), std::nullopt) << text;
  }
}

TEST(Text, WholeNumbersAreWrittenInFull) {
  EXPECT_EQ(number_text(4294967295.0), "4294967295");
  EXPECT_EQ(number_text(32768.5), "32768.50");
  EXPECT_EQ(number_text(1.0 / 3), "0.33333");
  EXPECT_EQ(number_text(-0.0), "0");
}

TEST(Text, SizesUseAUnitOnlyWhereItIsExact) {
  EXPECT_EQ(size_text(std::uint64_t{256} << 20U), "256 MiB");
  EXPECT_EQ(size_text(1025), "1025 bytes");
}

TEST(Text, SuggestsTheNearestName) {
  EXPECT_EQ(suggestion("Oprand", {"op", "operand", "field"}), "; did you mean 'operand'?");
  EXPECT_EQ(suggestion("x", {}), "");
}

}  // namespace
}  // namespace sigconform
