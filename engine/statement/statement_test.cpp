#include "engine/statement/statement.h"

#include <gmock/gmock.h>

#include "engine/base/temporary_folder.h"
#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

Statement statement_with(const std::string& more) {
  const TemporaryFolder folder;
  return read_statement(folder.write(
      "s.yaml", "supplier: S\nproduct: P\nproduct_version: 1.10\nformats: [Full, compact]\nchannels: [x, Y]\n" + more));
}

TEST(Statement, AVersionStaysTextAndNamesMayHaveAnyCase) {
  const Statement statement = statement_with("devices: [{vendor: 0x0101, type: 2}]\noptional: {r40: yes, R41: no}");
  EXPECT_EQ(statement.product_version, "1.10");
  EXPECT_TRUE(statement.claimed.has(Format::full));
  EXPECT_FALSE(statement.claimed.has(Format::compressed));
  EXPECT_EQ(statement.claimed.channels, 0xC000);
  EXPECT_THAT(statement.claimed.devices, testing::ElementsAre(Identifier{257, 2}));
  EXPECT_EQ(statement.supported_ids, "R40 ");
}

TEST(Statement, ATechnologyIsANameOrANumber) {
  EXPECT_THAT(statement_with("technologies: [Optical, 1, unknown]").claimed.technologies,
              testing::ElementsAre(0, 1, 8));
}

TEST(Statement, AFormatsOwnRangeReplacesTheCommonOne) {
  const Statement statement = statement_with("ranges: {X: [0, 9], Y: [1, 2]}\nformat_ranges: {compact: {X: [-1, 1]}}");
  EXPECT_EQ(statement.ranges[0][channel::X], (DeclaredRange{0, 9}));
  EXPECT_EQ(statement.ranges[1][channel::X], (DeclaredRange{-1, 1}));
  EXPECT_EQ(statement.ranges[1][channel::Y], (DeclaredRange{1, 2}));
}

TEST(Statement, EachMistakeHasItsLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"ranges: {F: [0, 1]}", "F is not among 'channels'"},
      {"ranges: {X: [0, 1,5]}", "write a range as [least, greatest], with a decimal point"},
      {"ranges: {X: [0, 1], x: [0, 9]}", "x is repeated"},
      {"technologies: [electromagnetik]", "unknown technology 'electromagnetik'; did you mean 'electromagnetic'?"},
      {"ranges: {X: [2, 1]}", "this range runs backwards"},
      {"format_ranges: {compressed: {X: [0, 1]}}", "compressed is not among 'formats'"},
      {"devices: [{vendor: 65536, type: 1}]", "'65536' is not a whole number from 0 to 65535"},
      {"optional: {R40: true, r40: false}", "r40 is repeated"},
      {"optional: {R40: perhaps}", "'perhaps' is not a truth value"},
      {"attested_by: ''\nattestations: {R16: true}", "'attested_by' is not filled in"},
      {"version: 2", "this statement has format version 2"}};
  for (const auto& mistake : mistakes) {
    EXPECT_THAT(error_of([&] { statement_with(mistake.first); }), testing::HasSubstr("s.yaml:6: " + mistake.second));
  }
}

}  // namespace
}  // namespace sigconform
