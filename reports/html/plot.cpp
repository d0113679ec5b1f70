#include "reports/html/plot.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr double plot_top = 16;
constexpr double plot_right = 20;
constexpr double plot_bottom = 32;

bool can_be_plotted(Point point) { return std::isfinite(point.x) && std::isfinite(point.y); }

}  // namespace

void PlotBounds::include(Point point) {
  if (!can_be_plotted(point)) return;
  least = {std::min(least.x, point.x), std::min(least.y, point.y)};
  greatest = {std::max(greatest.x, point.x), std::max(greatest.y, point.y)};
}

void PlotBounds::include(const std::vector<std::vector<Point>>& lines) {
  for (const std::vector<Point>& line : lines) {
    for (const Point point : line) include(point);
  }
}

Plot::Plot(Element parent, const Frame& frame, const PlotBounds& bounds, std::string_view description)
    : svg_(parent.add("svg", "plot")), frame_(frame), scale_{1, 1} {
  svg_.set("viewBox", fmt::format("0 0 {} {}", frame.width, frame.height));
  svg_.set("role", "img").set("aria-label", description);
  if (bounds.empty()) return;
  middle_ = {(bounds.least.x + bounds.greatest.x) / 2, (bounds.least.y + bounds.greatest.y) / 2};
  scale_ = {(frame.width - frame.left - plot_right) / (bounds.greatest.x - bounds.least.x),
            (frame.height - plot_top - plot_bottom) / (bounds.greatest.y - bounds.least.y)};
  if (frame.keep_shape) scale_.x = scale_.y = std::min(scale_.x, scale_.y);
  if (!std::isfinite(scale_.x)) scale_.x = 1;
  if (!std::isfinite(scale_.y)) scale_.y = 1;
}

Point Plot::pixel(Point point) const {
  return {(frame_.width + frame_.left - plot_right) / 2 + (point.x - middle_.x) * scale_.x,
          (frame_.height + plot_top - plot_bottom) / 2 - (point.y - middle_.y) * scale_.y};
}

namespace {

/// Several times faster than printing a double, and a page has thousands.
void append_tenths(double pixels, std::string& out) {
  constexpr double far_outside = 1e9;
  const long long tenths = std::llround(10 * std::fmin(std::fabs(pixels), far_outside));
  if (pixels < 0) out += '-';
  out.append(fmt::format_int(tenths / 10).c_str()).append({'.', static_cast<char>('0' + tenths % 10)});
}

}  // namespace

Element Plot::line(const std::vector<Point>& points, std::string_view classes) const {
  const std::size_t step = points.size() / 5000 + 1;
  std::string path;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if ((i % step != 0 && i + 1 != points.size()) || !can_be_plotted(points[i])) continue;
    const Point at = pixel(points[i]);
    append_tenths(at.x, path += path.empty() ? 'M' : ' ');
    append_tenths(at.y, path += ',');
  }
  if (points.size() == 1 && !path.empty()) path += "h0";
  return svg_.add("path", classes).set("d", path);
}

Element Plot::circle(Point centre, double pixels, std::string_view classes) const {
  const Point at = pixel(can_be_plotted(centre) ? centre : middle_);
  return svg_.add("circle", classes).set("cx", at.x).set("cy", at.y).set("r", pixels);
}

Element Plot::label(Point pixel, std::string_view text, std::string_view anchor) const {
  return svg_.add("text", {}, text).set("x", pixel.x).set("y", pixel.y).set("text-anchor", anchor);
}

void Plot::strokes(const std::vector<std::vector<Point>>& strokes) const {
  for (const std::vector<Point>& stroke : strokes) {
    if (stroke.empty()) continue;
    line(stroke, "ink");
    if (strokes.size() <= 50) circle(stroke.front(), 3, "start");
  }
}

void Plot::scale_bar(std::string_view unit) const {
  const double room = frame_.width / 3 / scale_.x;
  double length = std::pow(10, std::floor(std::log10(room)));
  if (5 * length <= room) length *= 5;
  if (!std::isfinite(length)) return;
  const double y = frame_.height - 10;
  svg_.add("path", "axis").set("d", fmt::format("M10,{}v4h{:.1f}v-4", y - 4, pixels(length)));
  label({16 + pixels(length), y + 1}, fmt::format("{} {}", number_text(length), unit));
}

}  // namespace sigconform
