#include "engine/measure/shapes.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace sigconform {
namespace {

/// About (3, -4), with a sample for each degree.
Stroke arc_stroke(int from, int to, double radius_x = 10, double radius_y = 10) {
  Stroke stroke;
  for (int degrees = from; degrees <= to; ++degrees) {
    stroke.x.push_back(3 + radius_x * std::cos(degrees * std::numbers::pi / 180));
    stroke.y.push_back(-4 + radius_y * std::sin(degrees * std::numbers::pi / 180));
  }
  return stroke;
}

TEST(LineShape, MeasuresAlongAndAcrossItsAxis) {
  const Stroke stroke{{0, 6, 3, 4}, {0, 4.5, 2.25, 3}};
  const LineShape level = measure_line(stroke, false);
  EXPECT_EQ(level.advance, 4);
  EXPECT_EQ(level.drift, 3);
  EXPECT_EQ(level.length, 5);
  EXPECT_NEAR(level.direction, 36.87, 0.01);
  EXPECT_EQ(level.band, 4.5);
  EXPECT_EQ(level.bend, 0);
  EXPECT_EQ(level.retrace, 3);
  EXPECT_EQ(measure_line(stroke, true).advance, 3);
  EXPECT_EQ(measure_line({{0, 5, 10}, {0, 2, 0}}, false).bend, 2);
}

TEST(CircleShape, FitsAnArcAndFindsWhatIsOpen) {
  const CircleShape circle = measure_circle({.strokes = {arc_stroke(100, 370)}});
  EXPECT_NEAR(circle.centre_x, 3, 1e-6);
  EXPECT_NEAR(circle.centre_y, -4, 1e-6);
  EXPECT_EQ(circle.diameter, 20);
  EXPECT_EQ(circle.scatter, 0);
  EXPECT_EQ(circle.open_arc, 90);
  EXPECT_EQ(circle.widest_step, 1);
}

TEST(CircleShape, CountsEachPartOfTheWayOnce) {
  EXPECT_EQ(measure_circle({.strokes = {arc_stroke(-30, 400)}}).open_arc, 0);
  EXPECT_EQ(measure_circle({.strokes = {arc_stroke(0, 180), arc_stroke(0, 180)}}).open_arc, 180);
  EXPECT_EQ(measure_circle({.strokes = {arc_stroke(0, 170), arc_stroke(180, 355)}}).open_arc, 15);
}

TEST(CircleShape, APauseDoesNotHideAnEllipse) {
  Stroke stroke = arc_stroke(45, 405, 10, 8);
  const CircleShape moving = measure_circle({.strokes = {stroke}});
  EXPECT_EQ(moving.width, 20);
  EXPECT_EQ(moving.height, 16);
  EXPECT_NEAR(moving.scatter, 1 / std::numbers::sqrt2, 0.01);
  stroke.x.resize(5000, stroke.x.back());
  stroke.y.resize(5000, stroke.y.back());
  EXPECT_NEAR(measure_circle({.strokes = {stroke}}).scatter, moving.scatter, 0.01);
}

TEST(CircleShape, ADotIsAllOpen) {
  const CircleShape dot = measure_circle({.strokes = {{{1}, {2}}}});
  EXPECT_EQ(dot.diameter, 0);
  EXPECT_EQ(dot.open_arc, 360);
}

TEST(Shapes, WrongAxesShowThroughStrayStrokesAndNoTremorMakesThem) {
  const Stroke right{{0, 20}, {0, 3}};
  const Stroke up{{0, -3}, {0, 20}};
  const Stroke down{{0, 0}, {0, -20}};
  const Stroke stray{{1, 0}, {1, 0}};
  EXPECT_FALSE(shows_wrong_axes({.strokes = {stray, right, right, up}}));
  EXPECT_FALSE(shows_wrong_axes({.strokes = {up}}));
  EXPECT_TRUE(shows_wrong_axes({.strokes = {right, stray, down}}));
  EXPECT_TRUE(shows_wrong_axes({.strokes = {up, right}}));
}

}  // namespace
}  // namespace sigconform
