#pragma once

#include "engine/decode/record.h"
#include "engine/measure/column_stats.h"

namespace sigconform {

/// Figures over all of a record's representations together.
struct RecordTotals {
  ChannelStats channels;
  std::array<bool, channel_count> incomplete{};  ///< some representation's values could not be read
  std::vector<std::size_t> sample_counts;        ///< of each
  std::vector<double> total_times;  ///< Part 11: in ms and in order of size, of those that have a time scale
};

/// Reads every representation once more, so it is for the few rules that need it.
RecordTotals measure_record(const Record& record, const Limits& limits);

}  // namespace sigconform
