#include "engine/measure/turning_points.h"

#include <algorithm>
#include <cmath>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

/// A set of the signs that a slope may have.
enum Slopes : unsigned { falls = 1, level = 2, climbs = 4 };

constexpr double slope_noise = 1e-6;

Slopes unrounded_slope(double from, double to) {
  if (std::abs(to - from) < slope_noise) return level;
  return to > from ? climbs : falls;
}

/// When steps begin within `doubt` of `phase`.
unsigned rounded_slopes(double from, double to, double phase, double doubt) {
  const Slopes slope = unrounded_slope(from, to);
  const double low = std::min(from, to) + phase;
  const double high = std::max(from, to) + phase;
  if (slope == level || high - low > 1 - slope_noise || std::floor(high - doubt) > std::floor(low + doubt))
    return slope;
  return std::floor(high + doubt) == std::floor(low - doubt) ? level : level | slope;
}

/// `slopes(i)` leads from sample i - 1 to i.
template <typename SlopesAt>
std::vector<std::size_t> certain_turns(const std::vector<std::size_t>& samples, SlopesAt slopes) {
  std::vector<std::size_t> turns;
  for (const std::size_t i : samples) {
    const unsigned before = slopes(i - 1) | slopes(i);
    const unsigned after = slopes(i + 1) | slopes(i + 2);
    if (before != after && (before & (before - 1)) == 0 && (after & (after - 1)) == 0) turns.push_back(i);
  }
  return turns;
}

}  // namespace

TurningPoints::TurningPoints(std::vector<double> steps, std::size_t half) : steps_(std::move(steps)), half_(half) {}

bool TurningPoints::is_possible(std::size_t sample, bool rising) const {
  const auto window = static_cast<double>(2 * half_ + 1);
  const auto slopes = [&](std::size_t i) {
    const double change = steps_[i + half_] - steps_[i - half_ - 1];
    return unrounded_slope(0, change) | (std::abs(change) < window - slope_noise ? unsigned{level} : 0U);
  };
  const unsigned before = slopes(sample - 1) & slopes(sample);
  const unsigned after = slopes(sample + 1) & slopes(sample + 2);
  const unsigned lower = rising ? before : after;
  const unsigned higher = rising ? after : before;
  return ((lower & falls) != 0 && (higher & (level | climbs)) != 0) || ((lower & level) != 0 && (higher & climbs) != 0);
}

std::vector<std::size_t> TurningPoints::unavoidable(const std::vector<std::size_t>& samples, bool exact_scale) const {
  constexpr int phases = 64;
  const double doubt = exact_scale ? 0.5 / phases : 0.5;
  std::vector<double> rounded = steps_;
  for (double& step : rounded) step = std::round(step);
  const std::vector<double> smoothed = moving_average(steps_, half_);
  const std::vector<double> rounded_and_smoothed = moving_average(rounded, half_);

  // Neighbouring averages share all but two values, so those two give the sign of their difference.
  std::vector<std::size_t> fewest =
      certain_turns(samples, [&](std::size_t i) { return unrounded_slope(steps_[i - half_ - 1], steps_[i + half_]); });
  for (int part = 0; part < phases && !fewest.empty(); ++part) {
    const auto consider = [&](const std::vector<double>& values, std::size_t half) {
      std::vector<std::size_t> turns = certain_turns(samples, [&](std::size_t i) {
        return rounded_slopes(values[i - half - 1], values[i + half], static_cast<double>(part) / phases, doubt);
      });
      if (turns.size() < fewest.size()) fewest = std::move(turns);
    };
    consider(steps_, half_);
    // An encoder that rounds its averages does so to the nearest step, or down, if it rounded the samples too.
    consider(smoothed, 0);
    if (part % (phases / 2) == 0) consider(rounded_and_smoothed, 0);
  }
  return fewest;
}

}  // namespace sigconform
