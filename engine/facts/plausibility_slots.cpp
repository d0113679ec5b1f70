#include "engine/facts/slot_table.h"
#include "engine/measure/jumps.h"

namespace sigconform {
namespace {

/// These take a pass over the values of their own, so rules ask for them only where the span leaves room for a jump.
template <typename Ask>
Value of_jumps(Facts f, std::size_t id, Ask ask) {
  const Column& column = f.channel(id).values;
  return column.is_read() ? value_of(ask(f.jumps(id))) : unread(column.presence);
}

/// A smaller span has no room for the jumps that a mistake leaves.
Value may_jump(Facts f, std::size_t id) {
  const Column& column = f.channel(id).values;
  if (!all_channels[id].is_signed || !column.is_read() || column.count == 0) return Value::of_truth(false);
  const std::int64_t span = f.stats(id).greatest - f.stats(id).least;
  return Value::of_truth(column.width == 1 ? may_wrap(span, 1) : span > 0x4000);
}

Value mean_interval(Facts f, std::size_t id) {
  const Channel& time = f.channel(id);
  const std::optional<double> resolution = f.resolution(id);
  if ((id != channel::T && id != channel::DT) || !resolution || holds_events(f.record.format)) return Value::absent();
  if (f.representation().found.samples.value_or(0) < 16) return Value::absent();
  if (time.has(preamble::constant)) return value_of(1 / *resolution);
  if (!time.values.is_read() || time.values.count == 0) return Value::absent();
  const ColumnStats& stats = f.stats(id);
  const bool holds_intervals = id == channel::DT || t_is_interval(f.record.format);
  const double steps = holds_intervals
                           ? stats.mean()
                           : static_cast<double>(stats.greatest - stats.least) / static_cast<double>(stats.count);
  return value_of(steps / *resolution);
}

template <auto Part>
struct RatePart {
  Value operator()(Facts f, std::size_t id) const {
    if (!changing_channel(id)) return Value::absent();
    if (!f.kept.rate || f.kept.rate->first != id)
      f.kept.rate.emplace(id, compare_rate(f.record.format, f.representation(), id));
    const std::optional<RateAgreement>& agreement = f.kept.rate->second;
    return agreement ? or_absent(std::optional<double>(*agreement.*Part)) : Value::absent();
  }
};

template <std::size_t ContactAgreement::*Count>
struct ContactCount {
  Value operator()(Facts f) const {
    if (!f.kept.contact) {
      const Column& state = f.channel(channel::S).values;
      const Channel& force = f.channel(channel::F);
      if (!state.is_read() || !force.values.is_read() || state.count != force.values.count ||
          force.has(preamble::detrended)) {
        return Value::absent();
      }
      f.kept.contact = compare_contact(state, force.values, f.stats(channel::F).greatest);
    }
    return value_of(*f.kept.contact.*Count);
  }
};

void add_relation_slots(Vocabulary& vocabulary) {
  SlotTable channels(vocabulary, scope::channel);
  channels.text("channel.changing", "of a velocity or an acceleration: the channel whose change it gives",
                [](Facts /*f*/, std::size_t id) {
                  const std::optional<std::size_t> other = changing_channel(id);
                  return other ? value_of(all_channels[*other].name.data()) : Value::absent();
                });
  channels.number("channel.rate_correlation", "its correlation with that channel, once it is added up over time",
                  RatePart<&RateAgreement::correlation>{});
  channels.number("channel.rate_factor", "its size over that channel's, in the same way",
                  RatePart<&RateAgreement::factor>{});

  SlotTable slots(vocabulary, scope::representation);
  slots.number("contact.landings_with_0", "number of strokes with an S of 0 where F rises from 0",
               ContactCount<&ContactAgreement::landings_with_0>{});
  slots.number("contact.landings_with_1", "the same with an S of 1, dots aside",
               ContactCount<&ContactAgreement::landings_with_1>{});
  slots.number("contact.without_force", "number of samples whose F is 0, but not next to a change of S",
               ContactCount<&ContactAgreement::without_force>{});
  slots.number("contact.set_without_force", "those of them whose S is 1",
               ContactCount<&ContactAgreement::set_without_force>{});
  slots.number("contact.with_force", "number of samples whose F is clearly above 0, but not next to a change of S",
               ContactCount<&ContactAgreement::with_force>{});
  slots.number("contact.clear_with_force", "those of them whose S is 0",
               ContactCount<&ContactAgreement::clear_with_force>{});
}

}  // namespace

void add_plausibility_slots(Vocabulary& vocabulary) {
  add_relation_slots(vocabulary);
  SlotTable slots(vocabulary, scope::channel);
  slots.truth("channel.may_jump", "it is signed, and spans over 16384 steps, or over 192 in the compact formats",
              [](Facts f, std::size_t id) { return may_jump(f, id); });
  slots.number("channel.wraps", "lone steps across more than three quarters of what a value can hold",
               [](Facts f, std::size_t id) { return of_jumps(f, id, [](const Jumps& jumps) { return jumps.wraps; }); });
  slots.number("channel.wraps_without_offset", "the same, if the values are read as two's complement",
               [](Facts f, std::size_t id) {
                 return of_jumps(f, id, [](const Jumps& jumps) { return jumps.wraps_without_offset; });
               });
  slots.number(
      "channel.greatest_step_size", "greatest step from one value to the next, without its sign",
      [](Facts f, std::size_t id) { return of_jumps(f, id, [](const Jumps& jumps) { return jumps.greatest_step; }); });
  slots.number("channel.mean_step_size", "mean of those steps", [](Facts f, std::size_t id) {
    return of_jumps(f, id, [](const Jumps& jumps) { return jumps.mean_step; });
  });
  slots
      .number("channel.mean_interval", "of T and DT: the mean time between two samples in s, if there are 16 or more",
              [](Facts f, std::size_t id) { return mean_interval(f, id); })
      .needs_instance = true;
}

}  // namespace sigconform
