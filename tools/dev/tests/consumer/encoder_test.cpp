#include <gtest/gtest.h>
#include <sigconform/sigconform.h>

#include <sstream>

namespace {

/// Stands for a vendor's encoder: two samples of X and T.
std::vector<std::uint8_t> encode(std::uint8_t month) {
  return {
      'S',  'D',  'I',   0,  '0',  '2', '0', 0, 0, 0, 0, 51, 0, 1, 0,  // general header
      0,    0,    0,     36,                                           // length
      0x07, 0xE8, month, 1,  0,    0,   0,   0, 0,                     // capture time
      0,    0,    0,     0,  0,    0,                                  // no device, no quality
      0x81, 0,    0,     0,                                            // channels
      0,    0,    2,                                                   // number of samples
      0x80, 0,    0,     0,  0x80, 9,   0,   1,                        // samples
      0,    0,                                                         // no extended data
  };
}

TEST(Encoder, WritesAConformingRecord) {
  const sigconform::Report report = sigconform::Checker().check(encode(6));
  EXPECT_TRUE(report.passed()) << report;
  EXPECT_EQ(report.format, "full");
}

TEST(Encoder, AFaultIsFoundAtItsByte) {
  const sigconform::Report report = sigconform::Checker({.suite = "annex-a"}).check(encode(13));
  EXPECT_EQ(report.verdict, sigconform::Report::Verdict::fail);
  ASSERT_EQ(report.findings.size(), 1U);
  EXPECT_EQ(report.findings[0].id, "T-11");
  EXPECT_EQ(report.findings[0].offset, 21U);
  std::ostringstream text;
  text << report;
  EXPECT_NE(text.str().find("capture month is 13"), std::string::npos);
}

TEST(Encoder, WarningsCountOnRequest) {
  EXPECT_FALSE(sigconform::Checker({.fail_on_warnings = true}).check(encode(6)).passed());
}

TEST(Encoder, ACompactBlockNeedsItsParameters) {
  const std::vector<std::uint8_t> block{0x5F, 0x2E, 4, 0x80, 0, 0x81, 1};
  const std::vector<std::uint8_t> parameters{0xB1, 6, 0x86, 4, 0x81, 0, 0, 0};
  const sigconform::Checker checker;
  EXPECT_EQ(checker.check(block).verdict, sigconform::Report::Verdict::inconclusive);
  EXPECT_TRUE(checker.check(block, parameters).passed());
  EXPECT_EQ(checker.check({}).verdict, sigconform::Report::Verdict::fail);
}

TEST(Encoder, ABadOptionThrows) { EXPECT_THROW(sigconform::Checker({.format = "fool"}), std::runtime_error); }

}  // namespace
