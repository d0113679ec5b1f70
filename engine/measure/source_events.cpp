#include "engine/measure/source_events.h"

#include <algorithm>
#include <tuple>

#include "engine/measure/dynamics.h"
#include "engine/measure/event_placement.h"
#include "engine/measure/figures.h"

namespace sigconform {
namespace {

struct TurnBits {
  std::size_t id;
  unsigned turn, rising;
  const char* words;
};

constexpr std::array<TurnBits, 3> turn_bits_of_channels{{
    {channel::X, event_type::turn_x, event_type::rising_x, "a turning point of X"},
    {channel::Y, event_type::turn_y, event_type::rising_y, "a turning point of Y"},
    {channel::F, event_type::turn_f, event_type::rising_f, "a turning point of F"},
}};

std::vector<double> event_values(const Representation& representation, std::size_t id) {
  return unbiased_values(representation.channels[id].values, value_bias(Format::processed, id));
}

/// The source's clock in the record's stored steps, from its first sample.
struct SourceClock {
  std::vector<double> times;
  ChannelComparison comparison;  ///< its footing and assumed factor
  double start = 0;              ///< what the source's own clock shows on that sample

  SourceClock(const Representation& representation, const PenData& source) {
    const PenColumn column = *source_column(source, channel::T);
    const std::optional<double> resolution = representation.resolution(Format::processed, channel::T);
    comparison.footing = footing_of(resolution.has_value(), column.raw);
    const auto total = static_cast<double>(representation.features.total_time.value);
    const double span = column.values.back();
    const bool calibrated = comparison.footing == Footing::calibrated;
    if (!calibrated && span >= 1e-9 && std::abs(total - span) > 1) comparison.assumed_factor = total / span;
    const double factor = calibrated ? *resolution : comparison.assumed_factor;
    times = scaled_by(column.values, factor);
    if (source.columns[channel::T]) start = source.columns[channel::T]->values.front() * factor;
  }
};

struct TimeOrigin {
  double offset;  ///< what is added to the source's clock
  const char* words;
};

/// T has no stated origin. After the usual ones come those that lay a pen event on the source's.
std::vector<TimeOrigin> time_origins(const Representation& representation, const SourceClock& clock,
                                     const SourceContact& contact) {
  std::vector<TimeOrigin> origins;
  const auto add = [&](double offset, const char* words) {
    const auto is_same = [&](const TimeOrigin& other) { return std::abs(other.offset - offset) < 1e-6; };
    if (std::none_of(origins.begin(), origins.end(), is_same)) origins.push_back({offset, words});
  };
  add(0, "the first sample");
  add(-clock.times[contact.downs.front()], "the first pen-down");
  if (std::abs(clock.start) <= 0xFFFF) add(clock.start, "the zero of the source's clock");
  const std::vector<std::int64_t> types = representation.event_types.values();
  const std::vector<double> times = event_values(representation, channel::T);
  const auto add_anchors = [&](unsigned bit, std::size_t sample) {
    const auto type = std::find_if(types.begin(), types.end(), [&](std::int64_t each) { return (each & bit) != 0; });
    for (const std::size_t near : {sample, sample - 1, sample + 1}) {
      if (type == types.end() || near >= clock.times.size()) continue;
      add(times[static_cast<std::size_t>(type - types.begin())] - clock.times[near], "an origin of the record's own");
    }
  };
  add_anchors(event_type::pen_down, contact.downs.front());
  add_anchors(event_type::pen_up, contact.ups.front());
  return origins;
}

std::size_t unmatched_events(const EventComparison& comparison) {
  return comparison.invented_pen_events.count + comparison.missing_pen_events.count + comparison.invented_turns.count +
         comparison.missing_turns.count;
}

double values_beyond_one_step(const EventComparison& comparison) {
  double excess = 0;
  for (const std::optional<ChannelComparison>& compared : comparison.channels) {
    if (compared) excess += std::max(0.0, compared->agreement.worst - 1);
  }
  return excess;
}

/// Orders the readings of one record, the best first.
std::tuple<double, std::size_t, bool> discord(const EventComparison& comparison) {
  const bool explained = comparison.turn_reading && comparison.turn_reading->smoothing != nullptr;
  return {values_beyond_one_step(comparison), unmatched_events(comparison), !explained};
}

/// Lays a record's events on the source's samples, for one reading of contact and one origin of time.
class EventMatcher {
 public:
  EventMatcher(const Representation& representation, const PenData& source, const SourceContact& contact)
      : representation_(representation),
        source_(source),
        contact_(contact),
        half_(as_size(representation.window.value / 2)),
        types_(representation.event_types.values()) {}

  EventComparison compare(const SourceClock& clock, const TimeOrigin& origin) {
    result_.contact_basis = contact_.basis;
    result_.time_origin = origin.words;
    result_.channels[channel::T] = clock.comparison;
    std::vector<double>& times = result_.columns[channel::T] = clock.times;
    for (double& time : times) time += origin.offset;
    const std::vector<double> event_times = event_values(representation_, channel::T);
    samples_ = samples_by_time(event_times, times);
    for (const TurnBits& bits : turn_bits_of_channels) load_channel(bits.id);
    likest_ = narrow_by_values(samples_, channels_, contact_);

    compare_values(channel::T, event_times, at_events(times));
    for (const EventChannel& channel : channels_) compare_values(channel);
    match_pen_events(event_type::pen_down, contact_.downs, "a pen-down");
    match_pen_events(event_type::pen_up, contact_.ups, "a pen-up");
    match_turning_points();
    return std::move(result_);
  }

 private:
  std::vector<double> at_events(const std::vector<double>& values) const {
    std::vector<double> picked;
    for (std::size_t event = 0; event < samples_.size(); ++event) {
      picked.push_back(values[likest_.empty() ? samples_[event][samples_[event].size() / 2] : likest_[event]]);
    }
    return picked;
  }

  bool is_pen_event(std::size_t event) const {
    return (types_[event] & (event_type::pen_down | event_type::pen_up)) != 0;
  }

  void load_channel(std::size_t id) {
    const std::optional<PenColumn> column = source_column(source_, id);
    const std::optional<double> resolution = representation_.resolution(Format::processed, id);
    // An encoder that does not measure force writes no scale for it, and 0 in each event (Table 7).
    if (!column || (id == channel::F && !resolution && greatest_size(event_values(representation_, id)) == 0)) return;
    ChannelComparison& comparison = result_.channels[id].emplace();
    comparison.footing = footing_of(resolution.has_value(), column->raw);
    const bool calibrated = comparison.footing == Footing::calibrated;
    EventChannel channel{id, event_values(representation_, id),
                         Smoother(scaled_by(column->values, calibrated ? *resolution : 1), half_)};
    OriginVote vote = vote_on_origin(channel, samples_, contact_);
    if (!calibrated && vote.events != samples_.size()) {
      const double factor = unscaled_factor(channel);
      EventChannel scaled{id, channel.stored, Smoother(scaled_by(column->values, factor), half_)};
      const OriginVote scaled_vote = vote_on_origin(scaled, samples_, contact_);
      // A few wrong events must not pass for another unit.
      if (4 * vote.events <= 3 * samples_.size() || scaled_vote.events == samples_.size()) {
        comparison.assumed_factor = factor;
        channel = std::move(scaled);
        vote = scaled_vote;
      }
    }
    if (calibrated && vote.events != samples_.size()) allow_for_rounded_scale(channel, vote);
    channel.origin = vote.origin;
    result_.columns[id] = channel.source.values();
    channels_.push_back(std::move(channel));
  }

  /// Tries the pad's own unit first, since events may hold averages, to which no factor can be fitted.
  void allow_for_rounded_scale(EventChannel& channel, OriginVote& vote) {
    std::vector<double> expected = at_events(channel.source.values());
    excuse_force_of_zero(channel, expected);
    const double rounding = scale_rounding(representation_.channels[channel.id].scale);
    for (const double factor : {factor_to_own_unit(channel.id),
                                factor_within(rounding, channel.stored, expected, channel.id != channel::F)}) {
      EventChannel scaled{channel.id, channel.stored, Smoother(scaled_by(channel.source.values(), factor), half_)};
      const OriginVote scaled_vote = vote_on_origin(scaled, samples_, contact_);
      if (scaled_vote.events != samples_.size()) continue;
      result_.channels[channel.id]->rounded_scale = factor;
      channel = std::move(scaled);
      vote = scaled_vote;
      return;
    }
  }

  /// A scale that stands for the pad's own unit, or for that unit times a power of two, misses it a little.
  double factor_to_own_unit(std::size_t id) const {
    const std::optional<double> resolution = representation_.resolution(Format::processed, id);
    const PenColumn& column = *source_.columns[id];
    const double steps_a_unit = resolution && !column.raw ? *resolution * column.unit : 1;
    const double factor = std::exp2(std::round(std::log2(steps_a_unit))) / steps_a_unit;
    return std::abs(factor - 1) <= scale_rounding(representation_.channels[id].scale) ? factor : 1;
  }

  /// Fitted to the plain values or the smoothed ones, whichever leaves less.
  double unscaled_factor(const EventChannel& channel) const {
    const bool free_origin = channel.id != channel::F;
    const auto fitted = [&](const std::vector<double>& values) {
      std::vector<double> expected = at_events(values);
      excuse_force_of_zero(channel, expected);
      const double factor = fitting_factor(channel.stored, expected, free_origin);
      return std::pair(Agreement::between(channel.stored, scaled_by(expected, factor), free_origin).worst, factor);
    };
    return std::min(fitted(channel.source.values()), fitted(moving_average(channel.source.values(), half_))).second;
  }

  /// A pad that reports nothing in the air has no sample with the F of 0 that a pen event stands for.
  void excuse_force_of_zero(const EventChannel& channel, std::vector<double>& expected) const {
    for (std::size_t event = 0; channel.id == channel::F && event < types_.size(); ++event) {
      if (is_pen_event(event) && channel.stored[event] == 0) expected[event] = 0;
    }
  }

  /// An encoder may take its pen events from the plain samples, and only its turning points from the averages.
  double nearest_average(const EventChannel& channel, std::size_t event) const {
    const double stored = channel.stored[event] - channel.origin;
    double nearest = HUGE_VAL;
    for (const std::size_t sample : samples_[event]) {
      const double value = nearest_value(channel, event, sample, contact_, is_pen_event(event));
      if (std::abs(value - stored) < std::abs(nearest - stored)) nearest = value;
    }
    return nearest;
  }

  void compare_values(const EventChannel& channel) {
    std::vector<double> expected = at_events(channel.source.values());
    excuse_force_of_zero(channel, expected);
    if (Agreement::between(channel.stored, expected, channel.id != channel::F).worst > 1) {
      std::vector<double> averages;
      for (std::size_t event = 0; event < types_.size(); ++event) averages.push_back(nearest_average(channel, event));
      excuse_force_of_zero(channel, averages);
      // A wrong record is described against the plain values, unless most of its events plainly hold averages.
      const std::vector<double> errors = Agreement::between(channel.stored, averages, channel.id != channel::F).errors;
      const auto close = std::count_if(errors.begin(), errors.end(), [](double error) { return std::abs(error) <= 1; });
      if (2 * close > std::ssize(errors) && averages != expected) {
        expected = std::move(averages);
        result_.smoothed_values = true;
      }
    }
    compare_values(channel.id, channel.stored, expected);
  }

  void compare_values(std::size_t id, const std::vector<double>& stored, const std::vector<double>& expected) {
    const bool free_origin = id != channel::F;
    const auto agree = [&](const std::vector<double>& values) {
      return Agreement::between(values, expected, free_origin);
    };
    ChannelComparison& comparison = *result_.channels[id];
    comparison.agreement = agree(stored);
    comparison.offset = without_noise(comparison.agreement.median);
    comparison.fit(stored, expected);
    comparison.weigh_evidence(stored, expected, free_origin);
    comparison.try_miscodings(representation_.channels[id].values, value_bias(Format::processed, id), agree);
  }

  /// A change of force lies between two samples, so either will do. None lies at either end of the source.
  void match_pen_events(unsigned bit, const std::vector<std::size_t>& expected, const char* words) {
    const auto is_optional = [&](std::size_t sample) {
      return bit == event_type::pen_down ? sample == 0 && contact_.starts_in_contact
                                         : sample + 1 == source_.rows() && contact_.ends_in_contact;
    };
    std::size_t next = 0;
    const auto pass_over = [&](std::size_t before) {
      for (; next < expected.size() && expected[next] + 1 < before; ++next) {
        if (!is_optional(expected[next])) result_.missing_pen_events.add(expected[next], words);
      }
    };
    for (std::size_t event = 0; event < types_.size(); ++event) {
      if ((types_[event] & bit) == 0) continue;
      pass_over(samples_[event].front());
      const auto is_near = [&](std::size_t sample) {
        return sample + 1 >= expected[next] && sample <= expected[next] + 1;
      };
      if (next < expected.size() && std::any_of(samples_[event].begin(), samples_[event].end(), is_near)) {
        ++next;
      } else {
        result_.invented_pen_events.add(event, words);
      }
    }
    pass_over(source_.rows() + 1);
  }

  /// The source's values as the encoder had them when it rounded.
  std::vector<double> values_before_rounding(const EventChannel& channel) const {
    const bool is_corrected = result_.channels[channel.id]->rounded_scale != 1;
    std::vector<double> values = scaled_by(channel.source.values(), is_corrected ? 1 : factor_to_own_unit(channel.id));
    const double origin = std::round(channel.origin);
    for (double& value : values) value += origin;
    return values;
  }

  void match_turning_points() {
    std::vector<MarkedChannel> marked;
    for (const EventChannel& channel : channels_) {
      const TurnBits& bits = turn_bits_of_channels[marked.size()];
      MarkedChannel& turns = marked.emplace_back(
          MarkedChannel{channel.id, {values_before_rounding(channel), half_}, result_.channels[channel.id]->exact});
      for (std::size_t event = 0; event < types_.size(); ++event) {
        if ((types_[event] & bits.turn) == 0) continue;
        turns.marks.push_back({event, (types_[event] & bits.rising) != 0, samples_[event]});
      }
      const TurnMismatch mismatch = certain_mismatch(turns, contact_);
      for (const TurnMark* mark : mismatch.impossible) result_.invented_turns.add(mark->event, bits.words);
      for (const std::size_t sample : mismatch.unmarked) result_.missing_turns.add(sample, bits.words);
    }
    for (std::size_t event = 0; event < types_.size(); ++event) {
      if (types_[event] == 0) result_.invented_turns.add(event, "an event of no kind");
    }
    if (unmatched_events(result_) == 0) result_.turn_reading = find_turn_reading(marked, contact_);
  }

  const Representation& representation_;
  const PenData& source_;
  const SourceContact& contact_;
  std::size_t half_;
  std::vector<std::int64_t> types_;
  EventSamples samples_;
  std::vector<std::size_t> likest_;     ///< of each event's samples
  std::vector<EventChannel> channels_;  ///< X, Y, and F if both sides hold it
  EventComparison result_;
};

std::optional<double> force_resolution(const Representation& representation, const PenData& source) {
  const std::optional<PenColumn>& force = source.columns[channel::F];
  if (!force) return std::nullopt;
  if (!force->raw) return representation.resolution(Format::processed, channel::F);
  return are_whole(force->values) ? std::optional(1.0) : std::nullopt;
}

}  // namespace

void Unmatched::add(std::size_t index, const char* what) {
  if (count++ != 0 && first <= index + 1) return;
  first = index + 1;
  kind = what;
}

std::optional<EventComparison> compare_events(const Representation& representation, const PenData& source) {
  std::vector<SourceContact> contacts =
      contact_readings(source, force_resolution(representation, source), as_size(representation.window.value / 2));
  const SourceClock clock(representation, source);
  std::optional<EventComparison> best;
  const auto is_explained = [&] { return best && discord(*best) == std::tuple(0.0, std::size_t{0}, false); };
  for (const SourceContact& contact : contacts) {
    for (const TimeOrigin& origin : time_origins(representation, clock, contact)) {
      if (is_explained()) break;
      EventComparison comparison = EventMatcher(representation, source, contact).compare(clock, origin);
      if (!best || discord(comparison) < discord(*best)) best = std::move(comparison);
    }
  }
  if (!best) return best;
  // The smoothed F counts for the features only if the pen events follow it.
  std::erase_if(contacts,
                [&](const SourceContact& each) { return each.smoothed && each.basis != best->contact_basis; });
  best->contacts = std::move(contacts);
  return best;
}

}  // namespace sigconform
