#include "engine/measure/turning_points.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

/// Less than this many stored steps is an error of floating point.
constexpr double slope_noise = 1e-6;

/// An encoder's origin need not lie on a whole stored step of ours. So many places within a step are tried.
constexpr int origins_tried = 32;

slope::Sign sign_of(double change) {
  if (std::abs(change) < slope_noise) return slope::level;
  return change > 0 ? slope::climbs : slope::falls;
}

bool has_four_slopes(const Slopes& slopes, std::size_t sample) { return sample >= 2 && sample + 2 < slopes.size(); }

bool can_turn(const Slopes& slopes, std::size_t sample, bool rising) {
  if (!has_four_slopes(slopes, sample)) return false;
  const unsigned before = slopes[sample - 1] & slopes[sample];
  const unsigned after = slopes[sample + 1] & slopes[sample + 2];
  const unsigned lower = rising ? before : after;
  const unsigned higher = rising ? after : before;
  return ((lower & slope::falls) != 0 && (higher & (slope::level | slope::climbs)) != 0) ||
         ((lower & slope::level) != 0 && (higher & slope::climbs) != 0);
}

bool must_turn(const Slopes& slopes, std::size_t sample) {
  return has_four_slopes(slopes, sample) && slopes[sample] != slopes[sample + 1] &&
         slopes[sample - 1] == slopes[sample] && slopes[sample + 1] == slopes[sample + 2] &&
         std::has_single_bit(slopes[sample]) && std::has_single_bit(slopes[sample + 1]);
}

/// Neighbouring averages share all but two values, so those two give the sign of their difference. `signs` gets the
/// sample, the one that left the window and the one that entered it.
template <typename Signs>
Slopes slopes_where_window_fits(const Smoother& smoother, Signs signs) {
  const std::size_t half = smoother.half();
  Slopes slopes(smoother.values().size(), slope::unknown);
  for (std::size_t i = half + 1; i + half < slopes.size(); ++i) {
    slopes[i] = static_cast<std::uint8_t>(signs(i, i - half - 1, i + half));
  }
  return slopes;
}

/// An average in floating point can show any sign where the true slope is level, unless the pen rests.
Slopes unrounded_slopes(const Smoother& smoother, bool with_noise) {
  const std::vector<double>& values = smoother.values();
  std::size_t last_move = 0;
  std::size_t seen = 0;
  return slopes_where_window_fits(smoother, [&](std::size_t /*i*/, std::size_t left, std::size_t entered) {
    for (; seen < entered; ++seen) {
      if (values[seen + 1] != values[seen]) last_move = seen + 1;
    }
    const slope::Sign sign = sign_of(values[entered] - values[left]);
    return with_noise && sign == slope::level && last_move > left ? slope::unknown : sign;
  });
}

enum class Rounding : std::uint8_t { none, down, nearest, to_zero };

void round_all(std::vector<double>& values, Rounding rounding) {
  for (double& value : values) {
    if (rounding == Rounding::to_zero) value = std::trunc(without_noise(value));
    if (rounding == Rounding::down) value = std::floor(without_noise(value));
    if (rounding == Rounding::nearest) value = std::floor(value + 0.5);
  }
}

struct RoundingWay {
  Rounding samples, averages;
  const char* words;
};

// A shift of the origin by half a step turns rounding down into rounding to the nearest step.
constexpr std::array<RoundingWay, 8> rounding_ways{{
    {Rounding::down, Rounding::none, "with rounded samples"},
    {Rounding::none, Rounding::down, "with rounded averages"},
    {Rounding::down, Rounding::nearest, "with rounded samples and averages"},
    {Rounding::down, Rounding::down, "with rounded samples, and averages rounded down"},
    {Rounding::down, Rounding::to_zero, "with rounded samples, and averages cut toward zero"},
    {Rounding::to_zero, Rounding::none, "with samples cut toward zero"},
    {Rounding::none, Rounding::to_zero, "with averages cut toward zero"},
    {Rounding::to_zero, Rounding::to_zero, "with samples and averages cut toward zero"},
}};

/// For any origin within `doubt` of `shift`. Rounding can level a slope, but never reverse it.
RoundedSlopes rounded_slopes(const Smoother& smoother, const RoundingWay& way, double shift, double doubt) {
  const auto rounded = [&](double origin) {
    std::vector<double> values = smoother.values();
    for (double& value : values) value += origin;
    round_all(values, way.samples);
    if (way.averages == Rounding::none) return values;
    values = moving_average(values, smoother.half());
    round_all(values, way.averages);
    return values;
  };
  const auto between = [&](const std::vector<double>& low, const std::vector<double>& high) {
    return slopes_where_window_fits(smoother, [&](std::size_t i, std::size_t left, std::size_t entered) {
      const slope::Sign sign = sign_of(smoother.values()[entered] - smoother.values()[left]);
      std::size_t lower = way.averages == Rounding::none ? left : i - 1;
      std::size_t upper = way.averages == Rounding::none ? entered : i;
      if (sign == slope::falls) std::swap(lower, upper);
      if (sign == slope::level || high[upper] <= low[lower]) return unsigned{slope::level};
      return low[upper] > high[lower] ? unsigned{sign} : unsigned{sign} | slope::level;
    });
  };
  const std::vector<double> high = rounded(shift + doubt);
  return {between(rounded(shift - doubt), high), between(high, high)};
}

}  // namespace

TurnMismatch match_turns(const std::vector<TurnMark>& marks, const Slopes& slopes, const std::vector<bool>& required) {
  TurnMismatch mismatch;
  std::vector<bool> taken(slopes.size());
  std::vector<bool> marked(slopes.size());
  for (const TurnMark& mark : marks) {
    const auto claim_first = [&](std::vector<bool>& claimed, bool certain) {
      const auto found = std::find_if(mark.samples.begin(), mark.samples.end(), [&](std::size_t i) {
        return !claimed[i] && can_turn(slopes, i, mark.rising) && (!certain || (required[i] && must_turn(slopes, i)));
      });
      if (found != mark.samples.end()) claimed[*found] = true;
      return found != mark.samples.end();
    };
    if (!claim_first(taken, false)) mismatch.impossible.push_back(&mark);
    claim_first(marked, true);
  }
  for (std::size_t i = 0; i < slopes.size(); ++i) {
    if (required[i] && !marked[i] && must_turn(slopes, i)) mismatch.unmarked.push_back(i);
  }
  return mismatch;
}

Slopes slopes_by_any_rounding(const Smoother& smoother) {
  const std::vector<double>& values = smoother.values();
  const Slopes unrounded = unrounded_slopes(smoother, true);
  // Rounding the samples takes up to one step from the change, and rounding the averages up to a window of steps.
  const auto hidden = static_cast<double>(2 * smoother.half() + 2) - slope_noise;
  return slopes_where_window_fits(smoother, [&](std::size_t i, std::size_t left, std::size_t entered) {
    return unrounded[i] | (std::abs(values[entered] - values[left]) < hidden ? unsigned{slope::level} : 0U);
  });
}

const char* find_rounding(const Smoother& smoother, bool whole_values,
                          const std::function<bool(const RoundedSlopes&)>& accept) {
  const Slopes unrounded = unrounded_slopes(smoother, false);
  if (accept({unrounded, unrounded}) || accept({unrounded_slopes(smoother, true), unrounded})) return unrounded_words;
  const std::vector<double>& values = smoother.values();
  const bool has_negative = *std::min_element(values.begin(), values.end()) < 0;
  constexpr int middle = origins_tried / 2;
  for (int trial = 0; trial < origins_tried; ++trial) {
    // Half a step comes first, as most encoders round to the nearest step from the source's own origin.
    const double shift = static_cast<double>(middle - trial) / origins_tried;
    for (const RoundingWay& way : rounding_ways) {
      if (!has_negative && (way.samples == Rounding::to_zero || way.averages == Rounding::to_zero)) continue;
      if (accept(rounded_slopes(smoother, way, shift, whole_values ? 0 : 0.5 / origins_tried))) return way.words;
    }
  }
  return nullptr;
}

}  // namespace sigconform
