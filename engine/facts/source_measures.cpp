#include "engine/facts/source_measures.h"

namespace sigconform {
namespace {

Value measure_events(Facts f, const PenData& source) {
  const Representation& representation = f.representation();
  const auto is_read = [&](std::size_t id) { return f.channel(id).values.is_read(); };
  if (!representation.window.is_read() || !representation.event_types.is_read() || !is_read(channel::X) ||
      !is_read(channel::Y) || !is_read(channel::T) || !is_read(channel::F)) {
    return Value::unreadable();
  }
  if (!source_holds(source, channel::X) || !source_holds(source, channel::Y) || !source_holds(source, channel::T)) {
    return Value::unreadable("the source needs X, Y, and T or DT, for events to be derived from it");
  }
  SourceMeasures& measures = source_measures(f);
  measures.events = compare_events(representation, source);
  if (!measures.events) return Value::unreadable("the pen never touches in the source, so it has no events");
  measures.channels = measures.events->channels;
  return value_of(true);
}

}  // namespace

SourceMeasures& source_measures(Facts f) {
  if (!f.kept.source) f.kept.source = std::make_shared<SourceMeasures>();
  return *f.kept.source;
}

Value find_source_rows(Facts f) {
  return of_whole_source(f, [&](const PenData& first) {
    std::optional<SourceRows>& rows = source_measures(f).rows;
    if (rows) return value_of(true);
    const std::vector<std::shared_ptr<const PenData>>& further = f.evidence->further_sources;
    const std::size_t representations = f.count(scope::representation);
    const std::size_t index = f.representation_index();
    if (!further.empty() && further.size() + 1 != representations) {
      return Value::unreadable(
          "the folder of sources has numbered files for this record, but not one for each representation");
    }
    const std::array own_count{static_cast<std::size_t>(f.representation().found.samples.value_or(0))};
    if (further.empty() && representations > 1) {
      rows = match_source_rows(f.record.format, f.representation(), first, f.totals().sample_counts, index);
    } else {
      rows = match_source_rows(f.record.format, f.representation(), index == 0 ? first : *further[index - 1], own_count,
                               0);
    }
    return value_of(true);
  });
}

Value compare_events_with_source(Facts f) {
  if (!holds_events(f.record.format)) return Value::absent();
  std::optional<Value>& standing = source_measures(f).events_standing;
  if (!standing) standing = of_source(f, [&](const PenData& source) { return measure_events(f, source); });
  return *standing;
}

Value compare_channel_with_source(Facts f, std::size_t id) {
  std::optional<ChannelComparison>& comparison = source_measures(f).channels[id];
  if (holds_events(f.record.format)) {
    const Value standing = compare_events_with_source(f);
    return standing.is_known() && !comparison ? Value::absent() : standing;
  }
  return of_source(f, [&](const PenData& source) {
    const Column& column = f.channel(id).values;
    if (!source_holds(source, id)) return Value::absent();
    if (!column.is_read()) return unread(column.presence);
    if (column.count != source.rows()) return Value::unreadable("record and source differ in their number of samples");
    if (!comparison) comparison = compare_channel(f.record.format, f.representation(), id, source);
    if (!f.set_on_lifts) f.set_on_lifts = comparison->set_on_lifts;
    return value_of(true);
  });
}

}  // namespace sigconform
