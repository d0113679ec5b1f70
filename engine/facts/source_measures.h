#pragma once

#include <map>

#include "engine/facts/slot_table.h"
#include "engine/measure/source_features.h"
#include "engine/measure/source_rows.h"
#include "engine/measure/source_samples.h"

namespace sigconform {

/// The current representation against the source. Each part is measured when it is first asked for.
struct SourceMeasures {
  std::optional<SourceRows> rows;
  std::array<std::optional<ChannelComparison>, channel_count> channels;
  std::map<std::size_t, std::optional<Likeness>> likest;  ///< by channel
  std::string left_out;                                   ///< kept here, as a value only borrows its text
  std::optional<Value> events_standing;
  std::optional<EventComparison> events;
  std::optional<SourceFeatures> features;
};

SourceMeasures& source_measures(Facts f);

/// Gives `ask` of the record's source as a whole, if there is one; of the first, if there are several.
template <typename Ask>
Value of_whole_source(Facts f, Ask ask) {
  if (f.evidence->source) return value_of(ask(*f.evidence->source));
  return Value::unreadable(f.evidence->pairing.empty() ? "no source was given" : f.evidence->pairing.c_str());
}

// These are true once the result lies in source_measures(); else absent, or unreadable with the reason.

Value find_source_rows(Facts f);

Value compare_events_with_source(Facts f);

/// Absent unless both sides have values of the channel.
Value compare_channel_with_source(Facts f, std::size_t id);

/// Gives `ask` of the rows that the current representation was made from.
template <typename Ask>
Value of_source(Facts f, Ask ask) {
  const Value standing = find_source_rows(f);
  return standing.is_known() ? value_of(ask(source_measures(f).rows->data)) : standing;
}

}  // namespace sigconform
