#pragma once

#include <array>
#include <cstdint>
#include <limits>

#include "engine/decode/representation.h"

namespace sigconform {

__extension__ using Int128 = __int128;

/// What one pass over a column's stored values gives. The sums are exact.
struct ColumnStats {
  std::uint64_t count = 0;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  std::int64_t greatest = std::numeric_limits<std::int64_t>::min();
  std::int64_t greatest_fall = 0;  ///< from one value to the next
  Int128 sum = 0;
  Int128 sum_of_squares = 0;

  bool operator==(const ColumnStats&) const = default;

  /// Takes in values that do not follow on from these, so that no fall lies between them.
  void merge(const ColumnStats& other);

  // These need at least one value.
  double mean() const;
  double deviation() const;  ///< divided by N
};

using ChannelStats = std::array<ColumnStats, channel_count>;

/// The portable path.
ColumnStats measure_column(const Column& column);

/// Every channel at once, with vector code where the processor has it. Gives just what measure_column() gives.
void measure_channels(const Channels& channels, ChannelStats& stats);

/// How many stored steps a line fitted to a channel rises or falls from the first sample to the last. An encoder may
/// fit against time or against the sample's number, so this is the less of the two. The columns must have been read.
double remaining_trend(Format format, const Representation& representation, std::size_t id);

}  // namespace sigconform
