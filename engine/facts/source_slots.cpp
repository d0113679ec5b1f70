#include <cmath>

#include "engine/base/text.h"
#include "engine/facts/source_measures.h"
#include "engine/measure/figures.h"

namespace sigconform {
namespace {

/// One reason for each channel, led by its name. They must last, as values only borrow their text.
class ChannelReasons {
 public:
  explicit ChannelReasons(const char* rest) {
    for (std::size_t id = 0; id < channel_count; ++id) texts_[id] = std::string(all_channels[id].name) + rest;
  }
  const char* text(std::size_t id) const { return texts_[id].c_str(); }
  Value operator[](std::size_t id) const { return Value::unreadable(text(id)); }

 private:
  std::array<std::string, channel_count> texts_;
};

Value unlike_units(std::size_t id, Footing footing) {
  static const ChannelReasons unscaled(" has no scale in the record, so its size cannot be compared with the source's");
  static const ChannelReasons raw(" has a scale in the record but is raw in the source; give its unit with --units");
  static const ChannelReasons proportional(
      " is raw on both sides and agrees only up to a factor; if that is meant, give it with --units, as in 2raw");
  if (footing == Footing::unscaled) return unscaled[id];
  return footing == Footing::raw_source ? raw[id] : proportional[id];
}

template <typename Ask>
Value of_comparison(Facts f, std::size_t id, Ask ask) {
  const Value standing = compare_channel_with_source(f, id);
  return standing.is_known() ? value_of(ask(*source_measures(f).channels[id])) : standing;
}

template <auto Figure>
struct ComparisonFigure {
  Value operator()(Facts f, std::size_t id) const {
    return of_comparison(f, id, [](const ChannelComparison& c) { return c.*Figure; });
  }
};

template <auto Figure>
struct TotalFigure {
  Value operator()(Facts f, std::size_t id) const {
    return of_comparison(
        f, id, [](const ChannelComparison& c) { return c.total ? value_of(*c.total.*Figure) : Value::absent(); });
  }
};

/// One byte seldom holds a device's raw values, so the compact formats may divide them. Fractions can only be stored
/// multiplied.
Value has_same_units(Facts f, std::size_t id) {
  return of_comparison(f, id, [&](const ChannelComparison& c) {
    const auto has_fractions = [&] { return !are_whole(source_column(*f.evidence->source, id)->values); };
    const bool kept =
        c.assumed_factor == 1 || (c.assumed_factor < 1 ? has_byte_values(f.record.format) : has_fractions());
    return is_comparable(c.footing) && kept ? value_of(true) : unlike_units(id, c.footing);
  });
}

Value error_series(Facts f, std::size_t id) {
  return of_comparison(f, id, [&](const ChannelComparison& c) {
    std::vector<double> sizes = c.agreement.errors;
    for (double& size : sizes) size = std::abs(size);
    return Value::of_series(f.computed_series(std::move(sizes), id));
  });
}

template <typename Ask>
Value of_likest(Facts f, std::size_t id, Ask ask) {
  return of_source(f, [&](const PenData& source) {
    const Column& column = f.channel(id).values;
    if (holds_events(f.record.format) || !column.is_read() || column.count != source.rows()) {
      return Value::absent();
    }
    const auto [entry, is_new] = source_measures(f).likest.try_emplace(id);
    std::optional<Likeness>& likest = entry->second;
    if (is_new) likest = likest_other_column(f.record.format, f.representation(), id, source);
    return likest ? value_of(ask(*likest)) : Value::absent();
  });
}

Value of_constant(Facts f, std::size_t id, double ConstantComparison::*figure) {
  static const ChannelReasons lacking(" is constant in the record, and the source has no column for it");
  return of_source(f, [&](const PenData& source) {
    if (!f.channel(id).has(preamble::constant)) return Value::absent();
    const std::optional<double> resolution = f.resolution(id);
    const std::optional<PenColumn> column = source_column(source, id);
    if (!column) return lacking[id];
    if (!resolution || column->raw) return unlike_units(id, resolution ? Footing::raw_source : Footing::unscaled);
    const std::optional<ConstantComparison> comparison = compare_constant(1 / *resolution, id, source);
    return comparison ? value_of((*comparison).*figure) : Value::unreadable("one sample shows no time step");
  });
}

/// Of the channels that have values in the record, those that the source holds too, or those that it lacks.
Value count_channels(Facts f, bool shared, bool with_time) {
  return of_source(f, [&](const PenData& source) {
    std::size_t count = 0;
    for (std::size_t id = 0; id < channel_count; ++id) {
      const Presence presence = f.channel(id).values.presence;
      if (presence == Presence::unreadable) return Value::unreadable();
      const bool counts = with_time || (id != channel::T && id != channel::DT);
      if (counts && presence == Presence::read && source_holds(source, id) == shared) ++count;
    }
    return value_of(count);
  });
}

/// Over the channels whose units can be compared, or over all.
Value greatest_error(Facts f, bool comparable_only) {
  Value greatest = Value::absent();
  for (std::size_t id = 0; id < channel_count; ++id) {
    const Value error = of_comparison(f, id, [&](const ChannelComparison& c) {
      return comparable_only && !is_comparable(c.footing) ? Value::absent() : value_of(c.agreement.worst);
    });
    if (error.is_unreadable()) return error;
    if (error.is_known() && (greatest.is_absent() || error.number() > greatest.number())) greatest = error;
  }
  return greatest;
}

const char* coarse_reason(std::size_t id) {
  static const ChannelReasons reasons(
      " is stored in steps too coarse to show a fault, as the source hardly varies; use a finer scale, or a source "
      "that varies more");
  return reasons.text(id);
}

bool is_carried(Facts f, std::size_t id) { return carries(f.record.format, f.representation(), id); }

/// T and DT stand in for each other, and Part 11 takes its pen events from S.
bool is_left_out(Facts f, std::size_t id, const PenData& source) {
  if (!source.columns[id]) return false;
  if (id == channel::S && (holds_events(f.record.format) || source_measures(f).rows->state_from_force)) return false;
  if (id == channel::T || id == channel::DT) return !is_carried(f, channel::T) && !is_carried(f, channel::DT);
  return !is_carried(f, id);
}

bool has_twin(Facts f, std::size_t id, const PenData& source) {
  for (std::size_t other = 0; other < channel_count && source.columns[id]; ++other) {
    if (other != id && all_channels[other].unit == all_channels[id].unit && is_carried(f, other) &&
        std::ranges::equal(source.values(other), source.values(id))) {
      return true;
    }
  }
  return false;
}

Value left_out_channels(Facts f, const PenData& source) {
  std::vector<std::string> names;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (is_left_out(f, id, source)) names.emplace_back(all_channels[id].name);
  }
  const std::string& list = source_measures(f).left_out = join(names, ", ");
  return list.empty() ? Value::absent() : value_of(list.c_str());
}

template <auto Part>
struct RowsPart {
  Value operator()(Facts f) const {
    return of_source(f, [&](const PenData& /*rows*/) { return *source_measures(f).rows.*Part; });
  }
};

void add_row_slots(SlotTable& slots) {
  slots.number("source.rows", "number of the source's samples that the representation must hold",
               [](Facts f) { return of_source(f, [](const PenData& rows) { return rows.rows(); }); });
  slots.number("source.rows_before_capture", "those of earlier captures, where it holds several in turn",
               RowsPart<&SourceRows::capture_first>{});
  slots.number("source.capture_rows", "those of this representation's capture", RowsPart<&SourceRows::capture_rows>{});
  slots.number("source.left_before", "of these, how many the record may and does leave out at the start",
               RowsPart<&SourceRows::left_before>{});
  slots.number("source.left_after", "the same at the end", RowsPart<&SourceRows::left_after>{});
  slots.number("source.stride", "n, if the record keeps every nth of the rest", RowsPart<&SourceRows::stride>{});
  slots.truth("source.has_own_file", "each representation has a source file of its own",
              [](Facts f) { return !f.evidence->further_sources.empty(); });
  slots.truth("source.state_from_force", "the source has no S, so its F stands in",
              RowsPart<&SourceRows::state_from_force>{});
  slots.truth("source.set_on_lifts", "S is 1 on the first sample after each stroke, if that can be told", [](Facts f) {
    return of_comparison(f, channel::S, [](const ChannelComparison& c) { return or_absent(c.set_on_lifts); });
  });
  slots.truth("source.first_set_on_lifts", "the same in the record's first representation where it can", [](Facts f) {
    return of_comparison(f, channel::S, [&](const ChannelComparison& /*c*/) { return or_absent(f.set_on_lifts); });
  });
}

void add_agreement_slots(SlotTable& slots) {
  slots.truth("channel.source_comparable", "record and source are both in real units, or both raw",
              [](Facts f, std::size_t id) {
                return of_comparison(f, id, [](const ChannelComparison& c) { return is_comparable(c.footing); });
              });
  slots.truth("channel.source_same_units", "their units are the same; where not, this is untested",
              [](Facts f, std::size_t id) { return has_same_units(f, id); });
  slots.series("channel.source_error", "distance from the source's value, in stored steps",
               [](Facts f, std::size_t id) { return error_series(f, id); });
  slots.number("channel.source_worst", "greatest such distance, with the best origin for X and Y",
               [](Facts f, std::size_t id) {
                 return of_comparison(f, id, [](const ChannelComparison& c) { return c.agreement.worst; });
               });
  slots.number("channel.source_greatest_error", "greatest such distance, with the origin that suits most values",
               [](Facts f, std::size_t id) {
                 return of_comparison(f, id,
                                      [](const ChannelComparison& c) { return greatest_size(c.agreement.errors); });
               });
  slots.number("channel.source_assumed_factor", "what the source was multiplied by, where a side has no real unit",
               ComparisonFigure<&ChannelComparison::assumed_factor>{});
  slots.number("channel.source_rounded_scale", "the true scale over the stored one, where its rounding shows",
               ComparisonFigure<&ChannelComparison::rounded_scale>{});
  slots.number("channel.source_correlation", "correlation of the values with the source's",
               [](Facts f, std::size_t id) {
                 return of_comparison(f, id, [](const ChannelComparison& c) { return or_absent(c.correlation); });
               });
  slots.number("channel.source_factor", "slope of the values over the source's",
               ComparisonFigure<&ChannelComparison::factor>{});
  slots.number("channel.source_fit_error", "greatest distance from that line, in stored steps",
               ComparisonFigure<&ChannelComparison::fit_error>{});
  slots.number("channel.source_worst_if_shifted", "greatest distance once 32768, or 128, is added to each value",
               ComparisonFigure<&ChannelComparison::error_if_shifted>{});
  slots.number("channel.source_worst_if_swapped", "greatest distance once each value's bytes are swapped",
               ComparisonFigure<&ChannelComparison::error_if_swapped>{});
  slots.number("channel.source_mean", "the source's mean, as the record would store it",
               ComparisonFigure<&ChannelComparison::mean>{});
  slots.number("channel.source_deviation", "the source's standard deviation, in stored steps",
               ComparisonFigure<&ChannelComparison::deviation>{});
  slots.number("channel.source_offset", "what was added to the source's values to suit the origin, in stored steps",
               ComparisonFigure<&ChannelComparison::offset>{});
}

void add_evidence_slots(SlotTable& slots) {
  slots.truth("channel.source_lacks", "the record holds the channel, and the source has no column for it",
              [](Facts f, std::size_t id) {
                return of_source(f, [&](const PenData& s) { return is_carried(f, id) && !source_holds(s, id); });
              });
  slots.truth(
      "channel.source_has_twin", "another channel of the record has the same values and unit in the source",
      [](Facts f, std::size_t id) { return of_source(f, [&](const PenData& s) { return has_twin(f, id, s); }); });
  slots.truth("channel.source_unit_is_open", "the source's file states no unit for the channel",
              [](Facts f, std::size_t id) {
                return of_source(f, [&](const PenData& s) { return s.columns[id] && s.columns[id]->unit_is_open; });
              });
  slots.text("channel.source_coarse_reason", "words that say that the channel is too coarse to judge",
             [](Facts /*f*/, std::size_t id) { return coarse_reason(id); });
  slots.number("channel.source_span", "greatest less least of the source's values that were compared, in stored steps",
               ComparisonFigure<&ChannelComparison::span>{});
  slots.truth("channel.source_exact", "the values reproduce the source's exactly",
              ComparisonFigure<&ChannelComparison::exact>{});
  slots.number(
      "channel.source_drift",
      "for DT and the compact T, greatest distance of their running total from the source's clock, in stored steps",
      TotalFigure<&RunningTotal::drift>{});
  slots.number("channel.source_duration", "for the same, the time from the source's first sample to its last",
               TotalFigure<&RunningTotal::duration>{});
  slots.number("channel.source_stored_duration", "that time by the record's running total",
               TotalFigure<&RunningTotal::stored_duration>{});
  slots.number("channel.source_worst_if_from_start",
               "greatest distance if each value is the time since the first sample",
               TotalFigure<&RunningTotal::error_if_from_start>{});
  slots.truth("channel.source_each_rounded", "each interval is the source's, rounded up or down",
              TotalFigure<&RunningTotal::each_rounded>{});
}

}  // namespace

void add_source_slots(Vocabulary& vocabulary) {
  SlotTable record(vocabulary, scope::record);
  record.number("source.samples", "number of samples in the source",
                [](Facts f) { return of_whole_source(f, [](const PenData& source) { return source.rows(); }); });
  record.text("source.unread_columns", "the source's columns that were not read, if there are any", [](Facts f) {
    return of_whole_source(f, [](const PenData& s) {
      return s.unread_columns.empty() ? Value::absent() : value_of(s.unread_columns.c_str());
    });
  });
  record.text("source.paired", "if it comes from a folder: the source's path and hash, and the notes on reading it",
              [](Facts f) {
                return f.evidence->pairing.empty() || !f.evidence->source ? Value::absent()
                                                                          : value_of(f.evidence->pairing.c_str());
              });
  record.truth("source.shows_contact", "the source has S or F", [](Facts f) {
    return of_whole_source(f,
                           [](const PenData& s) { return source_holds(s, channel::S) || source_holds(s, channel::F); });
  });

  SlotTable representation(vocabulary, scope::representation);
  add_row_slots(representation);
  representation.number("source.shared_channels", "number of channels with values in both record and source",
                        [](Facts f) { return count_channels(f, true, true); });
  representation.number("source.shared_pen_channels", "the same, without T and DT",
                        [](Facts f) { return count_channels(f, true, false); });
  representation.number("source.lacking_channels", "number of channels with values in the record alone",
                        [](Facts f) { return count_channels(f, false, true); });
  representation.text("source.left_out_channels", "the channels that the source alone holds, if there are any",
                      [](Facts f) { return of_source(f, [&](const PenData& s) { return left_out_channels(f, s); }); });
  representation.number("source.worst", "greatest distance from the source in a comparable channel, in stored steps",
                        [](Facts f) { return greatest_error(f, true); });
  representation.number("source.worst_fitted", "the same in any channel, with a factor fitted where units differ",
                        [](Facts f) { return greatest_error(f, false); });

  SlotTable channels(vocabulary, scope::channel);
  add_agreement_slots(channels);
  add_evidence_slots(channels);
  channels.text("channel.source_likest", "the other column of the source that is most like the values",
                [](Facts f, std::size_t id) {
                  return of_likest(f, id, [](const Likeness& likest) { return all_channels[likest.id].name.data(); });
                });
  channels.number(
      "channel.source_likest_error", "greatest distance from that column, in stored steps",
      [](Facts f, std::size_t id) { return of_likest(f, id, [](const Likeness& likest) { return likest.error; }); });
  channels.number("channel.source_constant_mean", "for a constant channel, the source's mean, in real units",
                  [](Facts f, std::size_t id) { return of_constant(f, id, &ConstantComparison::mean); });
  channels.number("channel.source_jitter",
                  "for a constant DT, the farthest that a clock which keeps an even pace strays, in s",
                  [](Facts f, std::size_t id) { return of_constant(f, id, &ConstantComparison::jitter); });
  channels.number("channel.source_constant_farthest", "the source's value that is farthest from the constant",
                  [](Facts f, std::size_t id) { return of_constant(f, id, &ConstantComparison::farthest); });
}

}  // namespace sigconform
