#include "engine/measure/record_measures.h"

#include <algorithm>
#include <numeric>

namespace sigconform {

std::optional<std::vector<double>> sample_intervals(Format format, const Representation& representation) {
  std::size_t count = 0;
  for (const Channel& channel : representation.channels) count = std::max<std::size_t>(count, channel.values.count);
  for (const channel::Id id : {channel::T, channel::DT}) {
    const Channel& time = representation.channels[id];
    const std::optional<double> resolution = representation.resolution(format, id);
    const bool uniform = id == channel::DT && time.has(preamble::constant);
    if (!resolution || !(uniform || time.values.is_read())) continue;

    std::vector<double> intervals(count, 1000 / *resolution);
    const bool cumulative = id == channel::T && !t_is_interval(format);
    std::int64_t previous = 0;
    time.values.for_each([&](std::size_t index, std::int64_t value) {
      intervals[index] = static_cast<double>(value - previous) * 1000 / *resolution;
      if (cumulative) previous = value;
    });
    if (count != 0) intervals[0] = 0;
    return intervals;
  }
  return std::nullopt;
}

std::optional<double> sampling_rate(std::vector<double> intervals) {
  if (intervals.size() < 2) return std::nullopt;
  const auto median = intervals.begin() + static_cast<std::ptrdiff_t>(intervals.size() / 2);
  std::nth_element(intervals.begin() + 1, median, intervals.end());
  // A clock that is coarser than the sampling leaves most intervals at 0.
  const double usual = *median > 0 ? *median
                                   : std::accumulate(intervals.begin(), intervals.end(), 0.0) /
                                         static_cast<double>(intervals.size() - 1);
  return usual > 0 ? std::optional(1000 / usual) : std::nullopt;
}

}  // namespace sigconform
