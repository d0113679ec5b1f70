#include "engine/pen_data/capture.h"

#include <gmock/gmock.h>

#include "engine/testing/helpers.h"

namespace sigconform {
namespace {

PenData json_pen_data(std::string_view text, const PenDataOptions& options = {}) {
  return parse_pen_data("pen.json", as_bytes(text), options);
}

std::string json_error(std::string_view text, const PenDataOptions& options = {}) {
  return error_of([&] { json_pen_data(text, options); });
}

constexpr std::string_view two_points = R"([[{"x": 1, "y": 2, "time": 0}, {"x": 3, "y": 4, "time": 8}]])";

TEST(JsonPenData, ReadsEachShapeOfStrokeListAsFromACanvas) {
  const std::string first = R"([{"x": 1, "y": 10, "time": 1700000000000}, {"x": 2, "y": 20, "time": 1700000000500}])";
  const std::string second = R"([{"x": 3, "y": 30, "time": 1700000001000}, {"x": 4, "y": 5, "time": 1700000002000}])";
  for (const std::string& text : {
           "[" + first + ", [], " + second + "]",
           R"([{"points": []}, {"penColor": "red", "points": )" + first + R"(}, {"points": )" + second + "}]",
           R"({"size": {"x": 300, "y": 100}, "ink": {"strokes": [{"dots": )" + first + R"(}, {"dots": )" + second +
               "}]}}",
           std::string(
               R"([{"x": [1, 2], "y": [10, 20], "t": [0, 500]}, {"x": [3, 4], "y": [30, 5], "t": [1000, 2000]}])"),
       }) {
    SCOPED_TRACE(text);
    const PenData data = json_pen_data(text);
    EXPECT_THAT(data.columns[channel::X]->values, testing::ElementsAre(1, 2, 3, 4));
    EXPECT_THAT(data.columns[channel::Y]->values, testing::ElementsAre(-10, -20, -30, -5));
    EXPECT_THAT(data.columns[channel::T]->values, testing::ElementsAre(0, 0.5, 1, 2));
    EXPECT_THAT(data.columns[channel::S]->values, testing::ElementsAre(0, 1, 0, 1));
    EXPECT_TRUE(data.columns[channel::X]->raw && data.columns[channel::Y]->raw);
    EXPECT_THAT(data.notes, testing::ElementsAre(testing::HasSubstr("Y was turned")));
  }
}

TEST(JsonPenData, OptionsGiveACanvasItsSizeAndDirection) {
  const auto first_y = [](const char* units) {
    return json_pen_data(two_points, {"", units}).columns[channel::Y].value();
  };
  EXPECT_EQ(first_y("Y=0.25mm").values[0], -0.5);
  EXPECT_EQ(first_y("Y=-0.25mm").values[0], -0.5);
  EXPECT_EQ(first_y("Y=+0.25mm").values[0], 0.5);
  EXPECT_FALSE(first_y("Y=0.25mm").raw);
  EXPECT_FALSE(json_pen_data(two_points, {"S=-", ""}).columns[channel::S]);
  EXPECT_EQ(json_pen_data(R"([{"u": 1, "v": 2}])", {"X=v,Y=u", ""}).columns[channel::X]->values[0], 2);
}

TEST(JsonPenData, AStrokeListMayCountSecondsSince1970) {
  const PenData data = json_pen_data(R"([[{"x": 1, "t": 1700000000}, {"x": 3, "t": 1700000000.125}]])");
  EXPECT_THAT(data.columns[channel::T]->values, testing::ElementsAre(1700000000, 1700000000.125));
}

TEST(JsonPenData, NotesASingleValueBesideTheSamples) {
  for (const std::string_view text : {R"({"x": [1, 2], "y": [3, 4], "pressure": 0.5, "unit": "cm"})",
                                      R"({"pressure": 1, "unit": {"x": "cm"}, "points": [{"x": 1, "y": 2}]})"}) {
    EXPECT_THAT(json_pen_data(text).notes, testing::ElementsAre(testing::HasSubstr("not read: 'pressure', 'unit'")));
  }
}

TEST(JsonPenData, AVelocityOnACanvasIsRawAndTurnedToo) {
  const PenColumn velocity = json_pen_data(R"([[{"x": 1, "y": 2, "vy": 3}]])").columns[channel::VY].value();
  EXPECT_TRUE(velocity.raw);
  EXPECT_EQ(velocity.values[0], -3);
}

TEST(JsonPenData, NamesThePlaceAndTheCause) {
  const std::vector<std::pair<std::string_view, std::string_view>> cases = {
      {R"([{"x": 1, "y": 2},)", "pen.json: this is not valid JSON: parse error at line 1, column 19"},
      {R"([{"x": 1e999, "y": 2}])", "not valid JSON: number overflow"},
      {"[]", "holds no points and no columns"},
      {R"([{"u": 1, "v": 2}])", "not understood: 'u', 'v'"},
      {R"([{"x": 1, "y": 2}, {"x": 1, "y": null}])", "pen.json: $[1].y is not a number"},
      {R"([{"x": 1, "y": 2}, {"x": 1, "y": 2, "p": 1}])", "$[0] has no 'p', which others have; --columns F=-"},
      {R"([{"x": 1, "y": 2, "x": 3}])", "$[0] has 'x' twice"},
      {R"([{"x": 1, "y": 2, "X": 3}])", "pen.json: the columns 'x' and 'X' could both be X"},
      {R"([{"x": 1, "y": 2}, 5])", "$[1] is not a point"},
      {R"([[{"x": 1, "y": 2}], {"dots": 3}])", "$[1] is not a stroke"},
      {R"([{"a": [{"x": 1, "y": 2}], "b": [{"x": 1, "y": 2}]}])", "$[0] holds more than one list"},
      {R"({"x": [1, 2], "y": [3]})", "$.y has 1 value, but 'x' has 2"},
      {R"({"x": [1], "y": [3], "t": []})", "$.t is not a list of numbers"},
      {R"({"a": {"x": [1], "y": [3]}, "b": [{"x": 1, "y": 2}]})", "$.a and $.b both look like pen data"},
  };
  for (const auto& [text, message] : cases) EXPECT_THAT(json_error(text), testing::HasSubstr(std::string(message)));
  EXPECT_THAT(json_error(two_points, {"X,Y,T", ""}), testing::HasSubstr("must go by name"));
}

TEST(JsonPenData, KeepsToItsLimits) {
  const auto nested = [](std::size_t depth) {
    std::string text = R"({"x": [1], "y": [2]})";
    for (std::size_t i = 2; i < depth; ++i) text = R"({"a": )" + text + "}";
    return text;
  };
  EXPECT_EQ(json_pen_data(nested(JsonTree::deepest_nesting)).rows(), 1U);
  EXPECT_THAT(json_error(nested(JsonTree::deepest_nesting + 1)), testing::HasSubstr("nested more than 64 deep"));
  std::string names = "{";
  for (std::size_t i = 0; i <= JsonTree::most_names; ++i) names += '"' + std::to_string(i) + "\":0,";
  EXPECT_THAT(json_error(names), testing::HasSubstr("different names"));
}

}  // namespace
}  // namespace sigconform
