#include "engine/facts/slot_table.h"

namespace sigconform {
namespace {

Field event_type(Facts f, std::size_t index) {
  const Column& types = f.representation().event_types;
  if (index >= types.count) return types.presence == Presence::unreadable ? unreadable_field : Field{};
  return {static_cast<std::uint64_t>(types.at(index)), types.offset + static_cast<std::uint32_t>(index) * types.stride,
          1, Presence::read};
}

Value events_with(Facts f, std::int64_t bit) {
  const Column& types = f.representation().event_types;
  if (!types.is_read()) return unread(types.presence);
  std::size_t count = 0;
  types.for_each([&](std::size_t /*index*/, std::int64_t type) { count += (type & bit) != 0 ? 1 : 0; });
  return value_of(count);
}

void add_feature_slots(SlotTable& slots) {
  slots.field("features.total_time", "total time", [](Facts f) { return f.representation().features.total_time; });
  slots.field("features.mean_x", "mean of X", [](Facts f) { return f.representation().features.mean_x; });
  slots.field("features.mean_y", "mean of Y", [](Facts f) { return f.representation().features.mean_y; });
  slots.field("features.mean_f", "mean of F", [](Facts f) { return f.representation().features.mean_f; });
  slots.field("features.deviation_x", "standard deviation of X",
              [](Facts f) { return f.representation().features.deviation_x; });
  slots.field("features.deviation_y", "standard deviation of Y",
              [](Facts f) { return f.representation().features.deviation_y; });
  slots.field("features.deviation_f", "standard deviation of F",
              [](Facts f) { return f.representation().features.deviation_f; });
  slots.field("features.correlation", "correlation", [](Facts f) { return f.representation().features.correlation; });
}

}  // namespace

void add_event_slots(Vocabulary& vocabulary) {
  SlotTable record(vocabulary, scope::record);
  record.number("record.timed_representations", "number of Part 11 representations with a total time in ms",
                [](Facts f) { return f.totals().total_times.size(); });
  record.number("record.median_total_time", "median of those times", [](Facts f) {
    const std::vector<double>& times = f.totals().total_times;
    return times.empty() ? Value::absent() : value_of((times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2);
  });

  SlotTable slots(vocabulary, scope::representation);
  slots.field("events.count", "number of events",
              [](Facts f) { return holds_events(f.record.format) ? f.representation().sample_count : Field{}; });
  slots.number("events.found", "number of events found", [](Facts f) {
    return holds_events(f.record.format) ? value_of(f.representation().found.samples) : Value::absent();
  });
  slots.field("events.window", "smoothing window", [](Facts f) { return f.representation().window; });
  slots.field("events.first_type", "type of the first event", [](Facts f) { return event_type(f, 0); });
  slots.field("events.last_type", "type of the last event", [](Facts f) {
    const Column& types = f.representation().event_types;
    return event_type(f, types.is_read() && types.count != 0 ? types.count - 1 : types.count);
  });
  slots.number("events.x_turns", "number of turning points of X", [](Facts f) { return events_with(f, 0x04); });
  slots.number("events.y_turns", "number of turning points of Y", [](Facts f) { return events_with(f, 0x08); });
  add_feature_slots(slots);

  SlotTable events(vocabulary, scope::event);
  events.field("event.X", "X value", SampleField<channel::X>{});
  events.field("event.Y", "Y value", SampleField<channel::Y>{});
  events.field("event.F", "F value", SampleField<channel::F>{});
  events.field("event.T", "T value", SampleField<channel::T>{});
  events.field("event.type", "event type", [](Facts f, std::size_t index) { return event_type(f, index); }).notation =
      Notation::hex;
  events.number("event.earlier_pen_event", "last pen event before this: 1 pen-up, 2 pen-down, 0 none",
                [](Facts f) { return f.earlier_pen_event(); });
}

}  // namespace sigconform
