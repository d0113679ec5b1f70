#pragma once

#include <limits>
#include <string>
#include <vector>

#include "engine/result/record_result.h"
#include "reports/html/markup.h"

namespace sigconform {

/// The least rectangle that holds some points.
struct PlotBounds {
  Point least{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Point greatest{-least.x, -least.y};

  void include(Point point);
  void include(const std::vector<std::vector<Point>>& lines);
  bool empty() const { return least.x > greatest.x; }
};

/// An SVG picture whose Y grows upward.
class Plot {
 public:
  struct Frame {
    double width = 0;
    double height = 0;
    double left = 20;  ///< the margin there, which may hold labels
    bool keep_shape = true;
  };

  Plot(Element parent, const Frame& frame, const PlotBounds& bounds, std::string_view description);

  /// A single point shows as a dot. Very long lines are thinned.
  Element line(const std::vector<Point>& points, std::string_view classes) const;
  Element circle(Point centre, double pixels, std::string_view classes) const;
  Element label(Point pixel, std::string_view text, std::string_view anchor = "start") const;

  /// Pen strokes; if there are few, each has a ring at its start.
  void strokes(const std::vector<std::vector<Point>>& strokes) const;

  /// A bar of a round length in the lower left corner.
  void scale_bar(std::string_view unit) const;

  Point pixel(Point point) const;
  double pixels(double length) const { return length * scale_.x; }

 private:
  Element svg_;
  Frame frame_;
  Point middle_;
  Point scale_;
};

}  // namespace sigconform
