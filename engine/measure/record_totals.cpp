#include "engine/measure/record_measures.h"

#include <algorithm>

namespace sigconform {

RecordTotals measure_record(const Record& record, const Limits& limits) {
  RecordTotals totals;
  RepresentationReader reader;
  reader.open(record, limits);
  ChannelStats stats;
  for (std::size_t index = 0; index < record.extents.size(); ++index) {
    const Representation& representation = reader.read(index);
    measure_channels(representation.channels, stats);
    for (std::size_t id = 0; id < channel_count; ++id) {
      totals.channels[id].merge(stats[id]);
      if (representation.channels[id].values.presence == Presence::unreadable) totals.incomplete[id] = true;
    }
    totals.sample_counts.push_back(static_cast<std::size_t>(representation.found.samples.value_or(0)));
    const Field& total_time = representation.features.total_time;
    const std::optional<double> resolution = representation.resolution(record.format, channel::T);
    if (total_time.is_read() && resolution) {
      totals.total_times.push_back(static_cast<double>(total_time.value) * 1000 / *resolution);
    }
  }
  std::sort(totals.total_times.begin(), totals.total_times.end());
  return totals;
}

}  // namespace sigconform
