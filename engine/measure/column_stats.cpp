#include "engine/measure/column_stats.h"

#include <algorithm>
#include <cmath>

#include "engine/measure/sample_lanes.h"

namespace sigconform {
namespace {

/// The conversion of 128 bits is slow, and nearly all sums fit into 64.
double as_double(Int128 number) {
  const auto narrow = static_cast<std::int64_t>(number);
  return narrow == number ? static_cast<double>(narrow) : static_cast<double>(number);
}

/// Adds the values from `first` on, which follow those already counted.
void measure_rest(const Column& column, std::size_t first, ColumnStats& stats) {
  if (first >= column.count) return;
  std::uint64_t sum = 0;
  std::uint64_t squares = 0;  // 2^32 values of 16 bits fit
  std::int64_t previous = column.at(first == 0 ? 0 : first - 1);
  std::int64_t least = stats.least;
  std::int64_t greatest = stats.greatest;
  std::int64_t fall = stats.greatest_fall;
  for (std::size_t i = first; i < column.count; ++i) {
    const std::int64_t value = column.at(i);
    least = std::min(least, value);
    greatest = std::max(greatest, value);
    fall = std::max(fall, previous - value);
    sum += static_cast<std::uint64_t>(value);
    squares += static_cast<std::uint64_t>(value * value);
    previous = value;
  }
  stats = {column.count, least, greatest, fall, stats.sum + sum, stats.sum_of_squares + squares};
}

ColumnStats measure_differences(const Column& column) {
  ColumnStats stats{.count = column.count};
  std::int64_t previous = 0;
  column.for_each([&](std::size_t index, std::int64_t value) {
    stats.least = std::min(stats.least, value);
    stats.greatest = std::max(stats.greatest, value);
    if (index != 0) stats.greatest_fall = std::max(stats.greatest_fall, previous - value);
    stats.sum += value;
    stats.sum_of_squares += Int128{value} * value;
    previous = value;
  });
  return stats;
}

}  // namespace

void ColumnStats::merge(const ColumnStats& other) {
  count += other.count;
  least = std::min(least, other.least);
  greatest = std::max(greatest, other.greatest);
  greatest_fall = std::max(greatest_fall, other.greatest_fall);
  sum += other.sum;
  sum_of_squares += other.sum_of_squares;
}

double ColumnStats::mean() const { return as_double(sum) / static_cast<double>(count); }

double ColumnStats::deviation() const {
  // Moved to a whole number near the mean first, so that nothing large cancels and an exact half stays one.
  const auto centre = static_cast<std::int64_t>(mean());
  const Int128 moved_sum = sum - Int128{centre} * count;
  const Int128 moved_squares = sum_of_squares - centre * (sum + moved_sum);
  const auto n = static_cast<double>(count);
  const double offset = as_double(moved_sum) / n;
  return std::sqrt(std::max(0.0, as_double(moved_squares) / n - offset * offset));
}

ColumnStats measure_column(const Column& column) {
  if (column.differences) return measure_differences(column);
  ColumnStats stats;
  measure_rest(column, 0, stats);
  return stats;
}

void measure_channels(const Channels& channels, ChannelStats& stats) {
  SampleLanes lanes;
  std::array<std::size_t, SampleLanes::capacity> ids{};
  const auto flush = [&] {
    const std::size_t done = lanes.measure();
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
      stats[ids[lane]] = lanes.stats(lane);
      measure_rest(channels[ids[lane]].values, done, stats[ids[lane]]);
    }
  };
  for (std::size_t id = 0; id < channel_count; ++id) {
    const Column& column = channels[id].values;
    if (column.count == 0 || column.differences) {
      stats[id] = column.count == 0 ? ColumnStats{} : measure_differences(column);
      continue;
    }
    if (!lanes.takes(column)) {
      flush();
      lanes = {};
    }
    ids[lanes.size()] = id;
    lanes.add(column);
  }
  flush();
}

}  // namespace sigconform
