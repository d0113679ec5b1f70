#include "engine/measure/shapes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

double bearing(double x, double y) { return std::atan2(y, x) * 180 / std::numbers::pi; }

/// The extent in the direction of a unit vector.
double extent_towards(const Stroke& stroke, double x, double y) {
  std::vector<double> along(stroke.x.size());
  for (std::size_t i = 0; i < along.size(); ++i) along[i] = stroke.x[i] * x + stroke.y[i] * y;
  return extent_of(along);
}

/// They add up to 1, and each sector that has samples gets the same share.
std::vector<double> sector_weights(const Stroke& all, double centre_x, double centre_y) {
  constexpr std::size_t sectors = 72;
  std::array<double, sectors> counts{};
  std::vector<std::size_t> sector(all.x.size());
  for (std::size_t i = 0; i < sector.size(); ++i) {
    const double turn = bearing(all.x[i] - centre_x, all.y[i] - centre_y) / 360 + 1;
    sector[i] = static_cast<std::size_t>(turn * sectors) % sectors;
    ++counts[sector[i]];
  }
  const auto used = static_cast<double>(std::count_if(counts.begin(), counts.end(), [](double n) { return n > 0; }));
  std::vector<double> weights(sector.size());
  for (std::size_t i = 0; i < sector.size(); ++i) weights[i] = 1 / (counts[sector[i]] * used);
  return weights;
}

/// Kasa's algebraic fit. Samples on one straight line leave the centre at their mean.
void fit_circle(const Stroke& all, CircleShape& circle) {
  const std::vector<double> weights = sector_weights(all, middle_of(all.x), middle_of(all.y));
  const auto average = [&](auto term) {
    double sum = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
      sum += weights[i] * term(all.x[i] - circle.centre_x, all.y[i] - circle.centre_y);
    }
    return sum;
  };
  circle.centre_x = average([](double x, double /*y*/) { return x; });
  circle.centre_y = average([](double /*x*/, double y) { return y; });
  const double xx = average([](double x, double /*y*/) { return x * x; });
  const double yy = average([](double /*x*/, double y) { return y * y; });
  const double xy = average([](double x, double y) { return x * y; });
  const double xr = average([](double x, double y) { return x * (x * x + y * y); });
  const double yr = average([](double x, double y) { return y * (x * x + y * y); });
  const double determinant = xx * yy - xy * xy;
  if (determinant > 1e-9 * (xx + yy) * (xx + yy)) {
    circle.centre_x += (xr * yy - yr * xy) / (2 * determinant);
    circle.centre_y += (yr * xx - xr * xy) / (2 * determinant);
  }
  const double radius = average([](double x, double y) { return std::hypot(x, y); });
  circle.diameter = without_noise(2 * radius);
  for (std::size_t i = 0; i < all.x.size(); ++i) {
    const double distance = std::hypot(all.x[i] - circle.centre_x, all.y[i] - circle.centre_y) - radius;
    circle.farthest = std::max(circle.farthest, without_noise(std::abs(distance)));
  }
  circle.scatter =
      without_noise(std::sqrt(average([&](double x, double y) { return std::pow(std::hypot(x, y) - radius, 2); })));
  // An oval moves the radius out and in twice on the way round.
  const auto oval_part = [&](double phase) {
    return average(
        [&](double x, double y) { return (std::hypot(x, y) - radius) * std::cos(2 * std::atan2(y, x) + phase); });
  };
  const double oval = 2 * (std::pow(oval_part(0), 2) + std::pow(oval_part(std::numbers::pi / 2), 2));
  circle.wobble = without_noise(std::sqrt(std::max(0.0, circle.scatter * circle.scatter - oval)));
}

void measure_sweep(const std::vector<Stroke>& strokes, CircleShape& circle) {
  std::vector<std::pair<double, double>> arcs;
  for (const Stroke& stroke : strokes) {
    const auto angle_at = [&](std::size_t i) {
      return bearing(stroke.x[i] - circle.centre_x, stroke.y[i] - circle.centre_y);
    };
    double angle = angle_at(0);
    double least = angle;
    double greatest = angle;
    for (std::size_t i = 1; i < stroke.x.size(); ++i) {
      const double step = std::remainder(angle_at(i) - angle, 360);
      circle.widest_step = std::max(circle.widest_step, without_noise(std::abs(step)));
      angle += step;
      least = std::min(least, angle);
      greatest = std::max(greatest, angle);
    }
    // Once more a turn earlier, for the part that passes 360.
    const double start = least - 360 * std::floor(least / 360);
    for (const double from : {start, start - 360}) arcs.emplace_back(from, from + greatest - least);
  }
  std::sort(arcs.begin(), arcs.end());
  double reached = 0;
  double open = 0;
  for (const auto& [from, to] : arcs) {
    open += std::max(0.0, from - reached);
    reached = std::max(reached, to);
  }
  circle.open_arc = without_noise(open + std::max(0.0, 360 - reached));
}

}  // namespace

LineShape measure_line(const Stroke& stroke, bool upright) {
  const double x = stroke.x.back() - stroke.x.front();
  const double y = stroke.y.back() - stroke.y.front();
  const double length = std::hypot(x, y);
  const double band = extent_of(upright ? stroke.x : stroke.y);
  double farthest = -HUGE_VAL;
  double retrace = 0;
  for (const double along : upright ? stroke.y : stroke.x) {
    farthest = std::max(farthest, along);
    retrace = std::max(retrace, farthest - along);
  }
  return {.advance = without_noise(upright ? y : x),
          .drift = without_noise(upright ? x : y),
          .length = without_noise(length),
          .direction = without_noise(bearing(x, y)),
          .band = without_noise(band),
          .bend = without_noise(length > 0 ? extent_towards(stroke, -y / length, x / length) : band),
          .retrace = without_noise(retrace)};
}

bool shows_wrong_axes(const Strokes& drawing) {
  std::vector<LineShape> lines;
  double longest = 0;
  for (const Stroke& stroke : drawing.strokes)
    longest = std::max(longest, lines.emplace_back(measure_line(stroke, false)).length);
  std::erase_if(lines, [&](const LineShape& line) { return line.length <= longest / 4; });
  if (lines.empty()) return false;
  const auto runs_backward = [](const LineShape& line) { return line.advance + line.drift < 0; };
  const auto is_upright = [](const LineShape& line) { return std::abs(line.drift) > std::abs(line.advance); };
  return std::ranges::any_of(lines, runs_backward) || (is_upright(lines.front()) && !is_upright(lines.back()));
}

CircleShape measure_circle(const Strokes& drawing) {
  const Stroke all = drawing.joined();
  constexpr double diagonal = std::numbers::sqrt2 / 2;
  CircleShape circle{.width = without_noise(extent_of(all.x)),
                     .height = without_noise(extent_of(all.y)),
                     .slant = without_noise(
                         std::abs(extent_towards(all, diagonal, diagonal) - extent_towards(all, diagonal, -diagonal)))};
  fit_circle(all, circle);
  measure_sweep(drawing.strokes, circle);
  return circle;
}

}  // namespace sigconform
