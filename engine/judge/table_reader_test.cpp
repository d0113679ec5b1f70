#include <gmock/gmock.h>

#include "engine/testing/helpers.h"
#include "engine/testing/shelves.h"

namespace sigconform {
namespace {

TEST(TableReader, EachMistakeHasItsLineAndTheNearestValidName) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {"{id: A, level: 1, holds: true}", "the rule A is already defined, at t.yaml:3"},
      {"{id: B, level: 1, hold: true}", "unknown key 'hold'; did you mean 'holds'?"},
      {"{id: B, level: 1, holds: true, requirements: [R2]}", "unknown requirement 'R2'; did you mean 'R1'?"},
      {"{id: B, level: 1, holds: true, formats: [stel]}", "unknown format 'stel'; did you mean 'steel'?"},
      {"{id: B, level: 1, holds: true, formats: []}", "'formats' names no format"},
      {"{id: B, level: 4, holds: true}", "unknown level '4'"},
      {"{id: B, level: 3C, holds: true}", "level 3C is attested by the supplier"},
      {"{id: B, holds: true}", "'level' is missing"},
      {"{id: B, level: 1}", "this rule tests nothing"},
      {"{id: B, level: 1, holds: null, checks: [{holds: true}]}", "'holds' has no value"},
      {"{id: B, level: 1, holds: true, checks: }", "'checks' has no value"},
      {"{id: B, level: 1, op: EQ, checks: [{holds: true}]}", "'field' is missing"},
      {"{id: B<, level: 1, holds: true}", "'B<' cannot be an id"},
      {"{id: B, level: 1, field: seven, op: EQUAL, operand: 1}", "unknown operator 'EQUAL'"},
      {"{id: B, level: 1, field: seven, op: LT, operand: 1..2}", "LT takes one value"},
      {"{id: B, level: 1, field: seven, op: EQ, operand: 2..1}", "the range 2..1 runs backwards"},
      {"{id: B, level: 1, field: seven, op: EQ, operand: one}", "'one' is not an operand"},
      {"{id: B, level: 1, field: seven, op: EQ, operand: {seven}}", "expected one value here, not a map"},
      {"{id: B, level: 1, field: owner, op: EQ, operand: 1}", "this field is text"},
      {"{id: B, level: 1, field: seven, holds: true}", "give either 'holds', or 'field'"},
      {"{id: B, level: 1, each: shelf, holds: box.weight > 0}", "'box.weight' belongs to each box"},
      {"{id: B, level: 1, holds: true, message: 'a {seven'}", "'}' is missing"},
      {"{id: B, level: 1, procedure: weigh}", "unknown procedure 'weigh'"}};
  for (const auto& mistake : mistakes) {
    const std::string table = "requirements: [{id: R1, level: 1, summary: s}]\nrules:\n" +
                              ("- {id: A, level: 1, holds: true}\n- " + mistake.first);
    EXPECT_THAT(error_of([&] { shelf_rules(table); }), testing::StartsWith("t.yaml:4: " + mistake.second));
  }
}

TEST(TableReader, RulesShareAProcedure) {
  const Rulebook book = shelf_rules(R"(
    procedures: [{id: weigh, title: light boxes, checks: [{holds: box.weight < 5}]}]
    rules: [{id: A, level: 2, procedure: weigh}, {id: B, level: 2, procedure: weigh, title: own}])");
  EXPECT_EQ(book.rules[0].title, "light boxes");
  EXPECT_EQ(book.rules[1].title, "own");
  Shelves shelves;
  shelves.weights = {{9}};
  EXPECT_THAT(Judge(Plan(book, 0, {})).judge(shelves).results, testing::ElementsAre(Result::fail, Result::fail));
}

}  // namespace
}  // namespace sigconform
