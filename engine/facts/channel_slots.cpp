#include <cmath>
#include <numeric>
#include <utility>

#include "engine/facts/slot_table.h"
#include "engine/measure/column_stats.h"

namespace sigconform {
namespace {

ParameterField described(Facts f, const Field& field) { return {field, has_parameters(f.record.format)}; }

FieldBits described_bits(Facts f, const Field& field, unsigned shift, unsigned width) {
  return {field, shift, width, has_parameters(f.record.format)};
}

template <preamble::Bit Bit>
void add_preamble_bit(SlotTable& slots, std::string_view name, std::string_view label) {
  const auto get = [](Facts f, std::size_t id) {
    return described_bits(f, f.channel(id).preamble, std::countr_zero(unsigned{Bit}), 1);
  };
  Slot& slot = slots.field(name, label, get, Type::truth);
  slot.needs_instance = true;
}

/// Gives `measure` of the channel's stored values, if they were all read and there are any.
template <typename Measure>
Value of_values(Facts f, std::size_t id, Measure measure) {
  const Column& column = f.channel(id).values;
  if (!column.is_read()) return unread(column.presence);
  return column.count == 0 ? Value::absent() : value_of(measure(f.stats(id)));
}

/// The same over all representations together.
template <typename Measure>
Value of_all_values(Facts f, std::size_t id, Measure measure) {
  const Value own = of_values(f, id, measure);
  if (!own.is_known() || f.record.extents.size() == 1) return own;
  return f.totals().incomplete[id] ? Value::unreadable() : value_of(measure(f.totals().channels[id]));
}

/// Either way of rounding a half gives the same.
double deviation_about_rounded_mean(const ColumnStats& stats) {
  return std::hypot(stats.deviation(), stats.mean() - std::round(stats.mean()));
}

Value resolution_of(Facts f, std::size_t id) {
  return f.channel(id).scale.presence == Presence::unreadable ? Value::unreadable() : or_absent(f.resolution(id));
}

Value span_of(Facts f, std::size_t id) {
  const Value resolution = resolution_of(f, id);
  if (!resolution.is_known()) return resolution;
  return of_values(
      f, id, [&](const ColumnStats& s) { return static_cast<double>(s.greatest - s.least) / resolution.number(); });
}

Value series_of(Facts f, std::size_t id, bool steps) {
  return f.channel(id).values.presence == Presence::absent ? Value::absent() : Value::of_series(f.series(id, steps));
}

void add_description_slots(SlotTable& slots) {
  slots.field(
      "channel.included", "inclusion bit",
      [](Facts f, std::size_t id) {
        static constexpr Field always{0xFFFF, 0, 0, Presence::read};
        static constexpr Field never{0, 0, 0, Presence::read};
        const Field& implied = f.channel(id).included == Presence::read ? always : never;
        const Field& inclusion = holds_events(f.record.format) ? implied : f.representation().inclusion;
        return described_bits(f, inclusion, static_cast<unsigned>(channel_count - 1 - id), 1);
      },
      Type::truth);
  Slot& preamble = slots.field("channel.preamble", "description preamble",
                               [](Facts f, std::size_t id) { return described(f, f.channel(id).preamble); });
  preamble.notation = Notation::hex;
  add_preamble_bit<preamble::scale>(slots, "channel.has_scale", "scale bit");
  add_preamble_bit<preamble::minimum>(slots, "channel.has_minimum", "minimum bit");
  add_preamble_bit<preamble::maximum>(slots, "channel.has_maximum", "maximum bit");
  add_preamble_bit<preamble::mean>(slots, "channel.has_mean", "mean bit");
  add_preamble_bit<preamble::deviation>(slots, "channel.has_deviation", "deviation bit");
  add_preamble_bit<preamble::constant>(slots, "channel.constant", "constant bit");
  add_preamble_bit<preamble::detrended>(slots, "channel.detrended", "linear trend bit");
  add_preamble_bit<preamble::reserved>(slots, "channel.reserved", "reserved bit");
  slots
      .field("channel.scale_field", "scale field",
             [](Facts f, std::size_t id) { return described(f, f.channel(id).scale); })
      .notation = Notation::hex;
  const auto attribute = [&](std::string_view name, std::string_view label, auto get) {
    Slot& slot = slots.field(name, label, get);
    slot.needs_instance = true;
  };
  attribute("channel.scale_exponent", "scale exponent",
            [](Facts f, std::size_t id) { return described_bits(f, f.channel(id).scale, 11, 5); });
  attribute("channel.scale_fraction", "scale fraction",
            [](Facts f, std::size_t id) { return described_bits(f, f.channel(id).scale, 0, 11); });
  attribute("channel.minimum", "minimum", [](Facts f, std::size_t id) { return described(f, f.channel(id).minimum); });
  attribute("channel.maximum", "maximum", [](Facts f, std::size_t id) { return described(f, f.channel(id).maximum); });
  attribute("channel.mean", "mean", [](Facts f, std::size_t id) { return described(f, f.channel(id).mean); });
  attribute("channel.deviation", "standard deviation",
            [](Facts f, std::size_t id) { return described(f, f.channel(id).deviation); });
}

void add_value_slots(SlotTable& slots) {
  slots.series("channel.value", "value", [](Facts f, std::size_t id) { return series_of(f, id, false); })
      .needs_instance = true;
  slots.series("channel.ranged_value", "value, but not the first time between samples, which no range applies to",
               [](Facts f, std::size_t id) {
                 const bool intervals = id == channel::DT || (id == channel::T && t_is_interval(f.record.format));
                 if (!intervals || f.channel(id).values.presence == Presence::absent) return series_of(f, id, false);
                 return Value::of_series(f.series_without_first(id));
               });
  slots.number("channel.common_factor", "greatest number that divides every step from one value to the next",
               [](Facts f, std::size_t id) {
                 return of_values(f, id, [&](const ColumnStats& /*stats*/) {
                   std::int64_t factor = 0;
                   f.series(id, true).scan([&](std::size_t /*first*/, std::span<const double> steps) {
                     for (const double step : steps) factor = std::gcd(factor, static_cast<std::int64_t>(step));
                   });
                   return factor;
                 });
               });
  slots
      .series("channel.step", "step from one value to the next",
              [](Facts f, std::size_t id) { return series_of(f, id, true); })
      .needs_instance = true;
  slots.field("channel.first", "first value", [](Facts f, std::size_t id) { return f.sample(id, 0); }).needs_instance =
      true;
  slots.number("channel.least", "least value",
               [](Facts f, std::size_t id) { return of_values(f, id, [](const ColumnStats& s) { return s.least; }); });
  slots.number("channel.greatest", "greatest value", [](Facts f, std::size_t id) {
    return of_values(f, id, [](const ColumnStats& s) { return s.greatest; });
  });
  slots.number("channel.true_mean", "mean of the values",
               [](Facts f, std::size_t id) { return of_values(f, id, std::mem_fn(&ColumnStats::mean)); });
  slots.number("channel.true_deviation", "standard deviation of the values, divided by N",
               [](Facts f, std::size_t id) { return of_values(f, id, std::mem_fn(&ColumnStats::deviation)); });
  slots.number("channel.rounded_deviation", "the same, about the rounded mean",
               [](Facts f, std::size_t id) { return of_values(f, id, deviation_about_rounded_mean); });
  slots.number("channel.record_mean", "mean over all representations",
               [](Facts f, std::size_t id) { return of_all_values(f, id, std::mem_fn(&ColumnStats::mean)); });
  slots.number("channel.record_deviation", "standard deviation over all representations",
               [](Facts f, std::size_t id) { return of_all_values(f, id, std::mem_fn(&ColumnStats::deviation)); });
  slots.number("channel.record_rounded_deviation", "the same, about their rounded mean",
               [](Facts f, std::size_t id) { return of_all_values(f, id, deviation_about_rounded_mean); });
  slots.number("channel.trend", "how many stored steps a line fitted to the values rises or falls, from first to last",
               [](Facts f, std::size_t id) {
                 return of_values(f, id, [&](const ColumnStats& /*s*/) {
                   return remaining_trend(f.record.format, f.representation(), id);
                 });
               });
  slots.truth(
      "channel.is_carried", "the record holds values of it, or states it as constant", [](Facts f, std::size_t id) {
        if (carries(f.record.format, f.representation(), id)) return Value::of_truth(true);
        return f.channel(id).values.presence == Presence::unreadable ? Value::unreadable() : Value::of_truth(false);
      });
  slots.number("channel.span", "greatest less least value, in mm, s, N or degrees",
               [](Facts f, std::size_t id) { return span_of(f, id); });
  slots.number("channel.least_step_size", "smallest step from one value to the next, without its sign",
               [](Facts f, std::size_t id) {
                 double least = std::numeric_limits<double>::infinity();
                 f.series(id, true).scan([&](std::size_t /*first*/, std::span<const double> steps) {
                   for (const double step : steps) least = std::min(least, std::abs(step));
                 });
                 return std::isinf(least) ? Value::absent() : value_of(least);
               });
}

/// Of X and Y, the one that spans more.
std::size_t wider_axis(Facts f) {
  if (f.kept.wider_axis) return *f.kept.wider_axis;
  const Value x = span_of(f, channel::X);
  const Value y = span_of(f, channel::Y);
  const bool is_y = x.is_absent() || y.is_unreadable() || (x.is_known() && y.is_known() && y.number() > x.number());
  return f.kept.wider_axis.emplace(is_y ? channel::Y : channel::X);
}

void add_position_slots(SlotTable slots) {
  slots.number("representation.span", "greater of the writing's width and height, in mm",
               [](Facts f) { return span_of(f, wider_axis(f)); });
  slots.field("representation.position_scale", "scale field of that axis",
              [](Facts f) { return described(f, f.channel(wider_axis(f)).scale); });
  slots.number("representation.swapped_resolution", "the resolution below, if the scale's two bytes were swapped",
               [](Facts f) {
                 const std::size_t id = wider_axis(f);
                 const Field& scale = f.channel(id).scale;
                 if (!scale.is_read()) return unread(scale.presence);
                 return value_of(scale_value(scale.value >> 8U | (scale.value & 0xFFU) << 8U) /
                                 format_unit(f.record.format, id));
               });
  slots.number("representation.position_resolution", "stored steps a millimetre on that axis",
               [](Facts f) { return resolution_of(f, wider_axis(f)); });
}

template <std::size_t... Ids>
void add_sample_slots(SlotTable slots, std::index_sequence<Ids...> /*ids*/) {
  static const std::array<std::string, channel_count> names{("sample." + std::string(all_channels[Ids].name))...};
  (slots.field(names[Ids], "value", SampleField<Ids>{}), ...);
}

}  // namespace

void add_channel_slots(Vocabulary& vocabulary) {
  SlotTable slots(vocabulary, scope::channel);
  slots.text("channel.name", "name of the channel",
             [](Facts /*f*/, std::size_t id) { return all_channels[id].name.data(); });
  slots.text("channel.unit", "its unit: mm, s, N, deg and so on",
             [](Facts /*f*/, std::size_t id) { return all_channels[id].unit.data(); });
  slots.number("channel.bias", "what is added to a value to store it: 32768, 128 or 0",
               [](Facts f, std::size_t id) { return value_bias(f.record.format, id); });
  slots
      .number("channel.resolution", "stored steps for each mm, s, N or degree, in any edition",
              [](Facts f, std::size_t id) { return resolution_of(f, id); })
      .needs_instance = true;
  slots.truth("channel.is_position", "it is X or Y", [](Facts /*f*/, std::size_t id) { return id <= channel::Y; });
  slots.truth("channel.is_time", "it is T or DT",
              [](Facts /*f*/, std::size_t id) { return id == channel::T || id == channel::DT; });
  slots.truth("channel.is_angle", "it is TX, TY, A, E or R",
              [](Facts /*f*/, std::size_t id) { return id >= channel::TX; });
  add_description_slots(slots);
  add_position_slots({vocabulary, scope::representation});
  add_value_slots(slots);
  add_sample_slots({vocabulary, scope::sample}, std::make_index_sequence<channel_count>{});
}

}  // namespace sigconform
