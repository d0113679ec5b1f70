#include "engine/measure/column_stats.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/measure/figures.h"

namespace sigconform {

double remaining_trend(Format format, const Representation& representation, std::size_t id) {
  const std::vector<double> values = unbiased_values(representation.channels[id].values, 0);
  const auto rise_along = [&](const std::vector<double>& places) {
    return std::abs(LineFit(places, values).slope) * extent_of(places);
  };
  std::vector<double> numbers(values.size());
  std::iota(numbers.begin(), numbers.end(), 0.0);
  double rise = rise_along(numbers);
  for (const channel::Id clock : {channel::T, channel::DT}) {
    std::vector<double> times = unbiased_values(representation.channels[clock].values, 0);
    if (clock == channel::DT || t_is_interval(format)) std::partial_sum(times.begin(), times.end(), times.begin());
    // A clock that stands still would make any trend vanish.
    if (times.size() == values.size() && extent_of(times) > 0) rise = std::min(rise, rise_along(times));
  }
  return without_noise(rise);
}

}  // namespace sigconform
