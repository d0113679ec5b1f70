#include "engine/measure/column_stats.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

/// How far the least-squares line rises or falls over the places that `for_each_place` gives, one for each value.
/// Nothing if they are all the same, since a clock that stands still would make any trend vanish.
template <typename Places>
std::optional<double> rise_along(const std::vector<std::int64_t>& values, Places for_each_place) {
  double sum = 0;
  std::int64_t least = INT64_MAX;
  std::int64_t greatest = INT64_MIN;
  for_each_place([&](std::size_t /*index*/, std::int64_t place) {
    sum += static_cast<double>(place);
    least = std::min(least, place);
    greatest = std::max(greatest, place);
  });
  if (greatest <= least) return std::nullopt;
  const double mean = sum / static_cast<double>(values.size());
  double squares = 0;
  double products = 0;
  for_each_place([&](std::size_t index, std::int64_t place) {
    const double distance = static_cast<double>(place) - mean;
    squares += distance * distance;
    products += distance * static_cast<double>(values[index] - values[0]);
  });
  return std::abs(products / squares) * static_cast<double>(greatest - least);
}

}  // namespace

double remaining_trend(Format format, const Representation& representation, std::size_t id) {
  const std::vector<std::int64_t> values = representation.channels[id].values.values();
  const auto numbers = [&](auto visit) {
    for (std::uint32_t i = 0; i < values.size(); ++i) visit(i, i);
  };
  double rise = rise_along(values, numbers).value_or(0);
  for (const channel::Id clock : {channel::T, channel::DT}) {
    const Column& column = representation.channels[clock].values;
    const bool adds_up = clock == channel::DT || t_is_interval(format);
    const auto times = [&](auto visit) {
      std::int64_t time = 0;
      column.for_each(
          [&](std::size_t index, std::int64_t value) { visit(index, time = value + (adds_up ? time : 0)); });
    };
    if (column.count == values.size()) rise = std::min(rise, rise_along(values, times).value_or(rise));
  }
  return without_noise(rise);
}

}  // namespace sigconform
