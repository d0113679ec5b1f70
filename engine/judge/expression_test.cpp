#include <gmock/gmock.h>

#include "engine/testing/helpers.h"
#include "engine/testing/shelves.h"

namespace sigconform {
namespace {

Result result_of(const std::string& expression) { return judge_shelves("holds: \"" + expression + "\"").results[0]; }

void expect_refused(const std::string& expression, const std::string& cause) {
  EXPECT_THAT(error_of([&] { result_of(expression); }), testing::StartsWith("t.yaml:1: " + cause));
}

TEST(Expression, EachOperatorAndFunctionCanHoldAndFail) {
  for (const std::string truth : {"1 + 2 * 3 == seven",
                                  "(1 + 2) * 3 == 9",
                                  "10 - 2 - 1 == 7",
                                  "28 / 2 / 2 == 7",
                                  "15 % 8 == 7",
                                  "-seven + 1 == -6",
                                  "seven != 8",
                                  "6 < seven and not 7 < seven",
                                  "7 <= seven and not 8 <= seven",
                                  "8 > seven and not 7 > seven",
                                  "7 >= seven and not 6 >= seven",
                                  "true or false and false",
                                  "owner == 'ab' and owner != 'a'",
                                  "listed(owner, 'x ab') and not listed(owner, 'abc')",
                                  "abs(-2) == 2 and floor(-1.5) == -2 and round(1.5) == 2 and sqrt(49) == 7",
                                  "min(1, 2) == 1 and max(1, 2) == 2",
                                  "bit(0x04, 3) and not bit(0x04, 2) and mask(0xF3, 0x0F) == 3",
                                  "between(7, 7, 7) and not between(8, 1, 7)",
                                  "if(seven > 1, 2, 3) == 2",
                                  "otherwise(none, 3) == 3 and otherwise(seven, 3) == 7",
                                  "present(seven) and not present(none)",
                                  "suite.limit == 10"}) {
    EXPECT_EQ(result_of(truth), Result::pass) << truth;
    EXPECT_EQ(result_of("not (" + truth + ")"), Result::fail) << truth;
  }
}

TEST(Expression, WhatIsAbsentEndsAsNotApplicable) {
  for (const char* text :
       {"none + 1 > 0", "not none == 1", "none < torn", "true and none > 0", "if(none > 0, 1, 2) > 0"})
    EXPECT_EQ(result_of(text), Result::not_applicable) << text;
}

TEST(Expression, WhatIsUnreadableNeverPasses) {
  for (const char* text : {"torn >= 0", "present(torn)", "not present(torn)", "otherwise(torn, 1) == 1",
                           "true and torn > 0", "torn > 0 or false", "none > 0 or torn > 0", "torn > 0 and none > 0",
                           "1 / 0 > 0", "sqrt(-1) > 0", "untested('why')"}) {
    EXPECT_EQ(result_of(text), Result::not_tested) << text;
  }
}

TEST(Expression, OneDecisiveSideSettlesAndAndOr) {
  EXPECT_EQ(result_of("torn > 0 or true"), Result::pass);
  EXPECT_EQ(result_of("torn > 0 and false"), Result::fail);
  EXPECT_EQ(result_of("none > 0 and false"), Result::fail);
}

TEST(Expression, MistakesAreNamedWhenTheTableLoads) {
  expect_refused("sevn > 1", "unknown field 'sevn'; did you mean 'seven'?");
  expect_refused("flor(1) > 1", "unknown function 'flor'; did you mean 'floor'?");
  expect_refused("suite.limt > 1", "the suite has no tolerance 'limt'; did you mean 'limit'?");
  expect_refused("seven", "expected true or false, but this gives a number");
  expect_refused("owner > 1", "'>' needs a number, not text");
  expect_refused("owner == 1", "'==' needs text, not a number");
  expect_refused("min(1) > 1", "'min' takes 2 arguments");
  expect_refused("seven = 7", "unexpected '='; write '==' to compare");
  expect_refused("1 < seven < 9", "comparisons do not chain");
  expect_refused("(seven > 1", "')' is missing");
  expect_refused("seven >", "the expression ends too early");
  expect_refused("owner == 'a", "a quote is not closed");
  expect_refused("fault.actual > 1", "'fault.actual' is known only in messages and hints");
}

TEST(Expression, NestingAndLengthAreLimited) {
  expect_refused(std::string(100000, '(') + "true", "nested past the limit of 32 levels");
  expect_refused(std::string(100000, '-') + "1 > 0", "nested past the limit of 32 levels");
  std::string sum = "1";
  for (int i = 0; i < 300; ++i) sum += "+1";
  expect_refused(sum + " > 0", "the expression is longer than the limit of 500 terms");
}

}  // namespace
}  // namespace sigconform
