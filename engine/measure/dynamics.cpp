#include "engine/measure/dynamics.h"

#include <algorithm>
#include <cmath>

namespace sigconform {
namespace {

using StoredSpan = std::span<const std::int32_t>;

struct Touch {
  std::size_t first, last;  ///< the samples that touch
  std::size_t lift;         ///< the sample of the pen-up
};

std::vector<Touch> find_touches(const DynamicsInput& input) {
  const std::size_t count = input.x.size();
  const bool by_force = std::any_of(input.f.begin(), input.f.end(), [](std::int32_t force) { return force > 0; });
  const auto touches = [&](std::size_t i) {
    if (by_force) return input.f[i] > 0;
    if (!input.contact.empty()) return input.contact[i] != Contact::air;
    return input.s.empty() || input.s[i] != 0 || (i + 1 < count && input.s[i + 1] != 0);
  };
  // A pad with no samples between strokes shows a new stroke by S alone.
  const auto lands_anew = [&](std::size_t i) {
    if (!input.contact.empty()) return starts_stroke(input.contact[i]) && input.contact[i - 1] != Contact::air;
    return !input.s.empty() && input.s[i - 1] != 0 && input.s[i] == 0 && i + 1 < count && input.s[i + 1] != 0;
  };
  std::vector<Touch> found;
  for (std::size_t i = 0; i < count; ++i) {
    if (!touches(i)) continue;
    const std::size_t first = i;
    while (i + 1 < count && touches(i + 1) && !lands_anew(i + 1)) ++i;
    found.push_back({first, i, by_force && i + 1 < count && !touches(i + 1) ? i + 1 : i});
  }
  return found;
}

/// Neighbouring moving averages share all but two samples, so those two give the sign of their difference.
int smoothed_slope(StoredSpan values, std::size_t index, std::size_t half) {
  const std::int32_t entering = values[index + half];
  const std::int32_t leaving = values[index - half - 1];
  return static_cast<int>(entering > leaving) - static_cast<int>(entering < leaving);
}

unsigned turn_bits(StoredSpan values, std::size_t index, std::size_t half, unsigned turn, unsigned rising) {
  if (index < half + 2 || index + half + 2 >= values.size()) return 0;
  const int before = smoothed_slope(values, index, half);
  const int after = smoothed_slope(values, index + 1, half);
  if (before == after || before != smoothed_slope(values, index - 1, half) ||
      after != smoothed_slope(values, index + 2, half)) {
    return 0;
  }
  return after > before ? turn | rising : turn;
}

std::int32_t correlation_field(StoredSpan x, StoredSpan y) {
  __int128 sum_x = 0;
  __int128 sum_y = 0;
  __int128 sum_xx = 0;
  __int128 sum_yy = 0;
  __int128 sum_xy = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    sum_x += x[i];
    sum_y += y[i];
    sum_xx += static_cast<__int128>(x[i]) * x[i];
    sum_yy += static_cast<__int128>(y[i]) * y[i];
    sum_xy += static_cast<__int128>(x[i]) * y[i];
  }
  const auto count = static_cast<__int128>(x.size());
  const auto spread_x = static_cast<double>(count * sum_xx - sum_x * sum_x);
  const auto spread_y = static_cast<double>(count * sum_yy - sum_y * sum_y);
  if (spread_x == 0 || spread_y == 0) return 1000;
  const double r = static_cast<double>(count * sum_xy - sum_x * sum_y) / std::sqrt(spread_x * spread_y);
  return std::max(1, static_cast<std::int32_t>(std::lround(1000 * (1 + r))));
}

DynamicFeatures overall_features(const DynamicsInput& input, const std::vector<Touch>& touches) {
  RoundedMoments x;
  RoundedMoments y;
  RoundedMoments f;
  for (const Touch& touch : touches) {
    for (std::size_t i = touch.first; i <= touch.last; ++i) {
      x.add(input.x[i]);
      y.add(input.y[i]);
      if (!input.f.empty()) f.add(input.f[i]);
    }
  }
  return {.total_time = input.t.back() - input.t.front(),
          .mean_x = x.mean(),
          .mean_y = y.mean(),
          .mean_f = f.mean(),
          .deviation_x = x.deviation(),
          .deviation_y = y.deviation(),
          .deviation_f = f.deviation(),
          .correlation = correlation_field(input.x, input.y)};
}

}  // namespace

Dynamics derive_dynamics(const DynamicsInput& input, std::size_t window) {
  const std::vector<Touch> touches = find_touches(input);
  Dynamics dynamics;
  if (touches.empty()) return dynamics;
  const auto add_event = [&](std::size_t i, unsigned type) {
    const std::int32_t force = input.f.empty() ? 0 : input.f[i];
    dynamics.events.push_back({input.x[i], input.y[i], force, input.t[i], static_cast<std::uint8_t>(type)});
    dynamics.samples.push_back(i);
  };
  const std::size_t half = window / 2;
  std::size_t i = touches.front().first;
  for (const Touch& touch : touches) {
    for (; i <= touch.lift; ++i) {
      unsigned type = turn_bits(input.x, i, half, event_type::turn_x, event_type::rising_x) |
                      turn_bits(input.y, i, half, event_type::turn_y, event_type::rising_y) |
                      turn_bits(input.f, i, half, event_type::turn_f, event_type::rising_f);
      if (i == touch.first) {
        // An event of its own even for a dot, so that the order of landing and lifting is plain.
        add_event(i, type | event_type::pen_down);
        type = 0;
      }
      if (i == touch.lift) type |= event_type::pen_up;
      if (type != 0) add_event(i, type);
    }
  }
  dynamics.features = overall_features(input, touches);
  return dynamics;
}

std::int32_t RoundedMoments::mean() const {
  if (count_ == 0) return 0;
  const std::int64_t twice = 2 * sum_ + count_;
  return static_cast<std::int32_t>(twice / (2 * count_) - static_cast<std::int64_t>(twice % (2 * count_) < 0));
}

std::int32_t RoundedMoments::deviation() const {
  if (count_ == 0) return 0;
  const auto whole = static_cast<std::int32_t>(exact_deviation());
  const Wide half_above = (2 * static_cast<Wide>(whole) + 1) * count_;
  return half_above * half_above <= 4 * spread() ? whole + 1 : whole;
}

double RoundedMoments::exact_mean() const {
  return count_ == 0 ? 0 : static_cast<double>(sum_) / static_cast<double>(count_);
}

double RoundedMoments::exact_deviation() const {
  return count_ == 0 ? 0 : std::sqrt(static_cast<double>(spread())) / static_cast<double>(count_);
}

}  // namespace sigconform
