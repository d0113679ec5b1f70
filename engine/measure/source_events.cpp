#include "engine/measure/source_events.h"

#include <algorithm>
#include <numeric>

#include "engine/measure/dynamics.h"
#include "engine/measure/figures.h"
#include "engine/measure/turning_points.h"

namespace sigconform {
namespace {

struct TurnAxis {
  std::size_t id;
  unsigned turn, rising;
  const char* words;
};

constexpr std::array<TurnAxis, 3> turn_axes{{
    {channel::X, event_type::turn_x, event_type::rising_x, "a turning point of X"},
    {channel::Y, event_type::turn_y, event_type::rising_y, "a turning point of Y"},
    {channel::F, event_type::turn_f, event_type::rising_f, "a turning point of F"},
}};

constexpr unsigned pen_bits = event_type::pen_down | event_type::pen_up;

/// Bounds the search among samples that share one time, so that it stays linear.
constexpr std::size_t most_candidates = 64;

/// Lays a record's events on the source's samples, for one reading of contact and one origin of time.
class EventMatcher {
 public:
  EventMatcher(const Representation& representation, const PenData& source, const SourceContact& contact,
               bool timed_from_first_event)
      : representation_(representation),
        contact_(contact),
        half_(representation.window.value / 2),
        types_(representation.event_types.values()),
        samples_(types_.size()),
        claimed_(source.rows()) {
    load_times(source, timed_from_first_event);
    for (const TurnAxis& axis : turn_axes) load_axis(source, axis.id);
  }

  EventComparison compare() {
    for (std::size_t event = 0; event < types_.size(); ++event) place(event);
    match_pen_events(event_type::pen_down, contact_.downs, "a pen-down");
    match_pen_events(event_type::pen_up, contact_.ups, "a pen-up");
    for (const std::size_t id : {channel::X, channel::Y}) find_missing_turns(turn_axes[id]);
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (result_.channels[id]) compare_values(id);
    }
    return std::move(result_);
  }

 private:
  std::vector<double> at_events(const std::vector<double>& values) const {
    std::vector<double> picked(samples_.size());
    for (std::size_t event = 0; event < picked.size(); ++event) picked[event] = values[samples_[event]];
    return picked;
  }

  /// Gives the scale where both sides are calibrated.
  std::optional<double> load(std::size_t id, const PenColumn& column) {
    const std::optional<double> resolution = representation_.resolution(Format::processed, id);
    stored_[id] = unbiased_values(representation_.channels[id].values, value_bias(Format::processed, id));
    result_.channels[id] = {.footing = footing_of(resolution.has_value(), column.raw)};
    return column.raw ? std::nullopt : resolution;
  }

  /// Puts each event on the sample that is nearest in time.
  void load_times(const PenData& source, bool from_first_event) {
    const PenColumn column = *source_column(source, channel::T);
    const std::optional<double> resolution = load(channel::T, column);
    const auto total = static_cast<double>(representation_.features.total_time.value);
    const double span = column.values.back();
    const bool as_stored = span < 1e-9 || std::abs(total - span) <= 1;
    std::vector<double>& times = result_.steps[channel::T];
    double& assumed_factor = result_.channels[channel::T]->assumed_factor;
    if (!resolution && !as_stored) assumed_factor = total / span;
    times = scaled_by(column.values, resolution.value_or(assumed_factor));
    const double origin = from_first_event ? times[contact_.downs.front()] : 0;
    for (double& time : times) time -= origin;
    rising_times_.resize(times.size());
    std::partial_sum(times.begin(), times.end(), rising_times_.begin(),
                     [](double a, double b) { return std::max(a, b); });
    for (std::size_t event = 0; event < samples_.size(); ++event) {
      const double time = stored_[channel::T][event];
      const std::size_t next = std::min(first_from(time), times.size() - 1);
      samples_[event] = next > 0 && time - times[next - 1] < times[next] - time ? next - 1 : next;
    }
  }

  std::size_t first_from(double time) const {
    return static_cast<std::size_t>(std::lower_bound(rising_times_.begin(), rising_times_.end(), time) -
                                    rising_times_.begin());
  }

  void load_axis(const PenData& source, std::size_t id) {
    const std::optional<PenColumn> column = source_column(source, id);
    if (!column) return;
    const std::optional<double> resolution = load(id, *column);
    const bool has_scale = representation_.resolution(Format::processed, id).has_value();
    if (id == channel::F && !has_scale && greatest_size(stored_[id]) == 0) {
      result_.channels[id].reset();
      return;
    }
    const double factor = resolution ? *resolution : unscaled_factor(id, column->values);
    if (!resolution) result_.channels[id]->assumed_factor = factor;
    exact_scale_[id] = resolution || factor == 1;
    result_.steps[id] = scaled_by(column->values, factor);
    smoothed_[id] = moving_average(result_.steps[id], half_);
    turns_[id].emplace(result_.steps[id], half_);
    if (id == channel::F) return;
    origin_[id] = median_of(Agreement::between(stored_[id], at_events(result_.steps[id]), false).errors);
  }

  /// Repeated times may leave an event on the wrong sample for now, so a factor of 1 need suit only most of them.
  double unscaled_factor(std::size_t id, const std::vector<double>& values) const {
    const bool free_origin = id != channel::F;
    double factor = 1;
    double least_error = HUGE_VAL;
    for (const std::vector<double>& expected : {at_events(values), at_events(moving_average(values, half_))}) {
      const std::vector<double> errors = Agreement::between(stored_[id], expected, free_origin).errors;
      const auto close = std::count_if(errors.begin(), errors.end(), [](double error) { return std::abs(error) <= 1; });
      if (4 * close > 3 * std::ssize(errors)) return 1;
      const double fitted = fitting_factor(stored_[id], expected, free_origin);
      const double error = Agreement::between(stored_[id], scaled_by(expected, fitted), free_origin).worst;
      if (error < least_error) factor = fitted;
      least_error = std::min(least_error, error);
    }
    return factor;
  }

  /// The first turning point that the event marks and the sample cannot have. Next to a pen event any may lie, since
  /// an encoder may smooth each stroke by itself.
  const TurnAxis* false_turn(std::size_t event, std::size_t sample) const {
    const auto type = static_cast<unsigned>(types_[event]);
    for (const TurnAxis& axis : turn_axes) {
      const std::optional<TurningPoints>& turns = turns_[axis.id];
      if ((type & axis.turn) == 0 || !turns) continue;
      if ((claimed_[sample] & axis.turn) != 0) return &axis;
      if (contact_.is_calm(sample, turns->reach()) && !turns->is_possible(sample, (type & axis.rising) != 0))
        return &axis;
    }
    return nullptr;
  }

  double misfit(std::size_t event, std::size_t sample) const {
    double sum = false_turn(event, sample) != nullptr ? 4 : 0;
    sum += std::abs(stored_[channel::T][event] - result_.steps[channel::T][sample]) / 4;
    double raw = 0;
    double smoothed = 0;
    for (const TurnAxis& axis : turn_axes) {
      if (!turns_[axis.id]) continue;
      const double value = stored_[axis.id][event] - origin_[axis.id];
      raw += std::max(0.0, std::abs(value - result_.steps[axis.id][sample]) - 1);
      smoothed += std::max(0.0, std::abs(value - smoothed_[axis.id][sample]) - 1);
    }
    const std::vector<std::size_t>& pen_events =
        (types_[event] & event_type::pen_up) != 0 ? contact_.ups : contact_.downs;
    const bool off_its_sample = !std::binary_search(pen_events.begin(), pen_events.end(), sample);
    return sum + std::min(raw, smoothed) + ((types_[event] & pen_bits) != 0 && off_its_sample ? 1 : 0);
  }

  /// Among the samples whose time rounds to the event's, takes the one that is most like it.
  void place(std::size_t event) {
    const double time = stored_[channel::T][event];
    const std::size_t end = first_from(time + 1 + 1e-6);
    const std::size_t previous = event == 0 ? 0 : samples_[event - 1];
    const std::size_t first = std::max(first_from(time - 1 - 1e-6), previous - std::min(previous, most_candidates / 4));
    std::size_t& best = samples_[event];
    double least = misfit(event, best);
    for (std::size_t sample = first; sample < std::min(end, first + most_candidates); ++sample) {
      const double candidate = misfit(event, sample);
      if (candidate < least) best = sample;
      least = std::min(least, candidate);
    }
    if (const TurnAxis* const axis = false_turn(event, best)) result_.invented_turns.add(event, axis->words);
    if (types_[event] == 0) result_.invented_turns.add(event, "an event of no kind");
    claimed_[best] |= static_cast<std::uint8_t>(types_[event]);
  }

  /// A change of force lies between two samples, and smoothing spreads it. None lies at either end of the source.
  void match_pen_events(unsigned bit, const std::vector<std::size_t>& expected, const char* words) {
    const std::size_t slack = std::max<std::size_t>(1, half_);
    std::size_t next = 0;
    const auto pass_over = [&](std::size_t before) {
      for (; next < expected.size() && expected[next] + slack < before; ++next) {
        const std::size_t edge = bit == event_type::pen_down ? 0 : claimed_.size() - 1;
        if (expected[next] != edge || !contact_.touches[edge]) result_.missing_pen_events.add(expected[next], words);
      }
    };
    for (std::size_t event = 0; event < types_.size(); ++event) {
      if ((types_[event] & bit) == 0) continue;
      pass_over(samples_[event]);
      if (next < expected.size() && expected[next] <= samples_[event] + slack) {
        ++next;
      } else {
        result_.invented_pen_events.add(event, words);
      }
    }
    pass_over(claimed_.size() + slack);
  }

  /// 8.4 asks for those between strokes too, where the source has samples there. Those of F are optional.
  void find_missing_turns(const TurnAxis& axis) {
    const TurningPoints& turns = *turns_[axis.id];
    std::vector<std::size_t> unmarked;
    for (std::size_t i = contact_.downs.front(); i < contact_.ups.back(); ++i) {
      if ((claimed_[i] & axis.turn) != 0 || !contact_.is_calm(i, turns.reach())) continue;
      if (turns.is_possible(i, false) || turns.is_possible(i, true)) unmarked.push_back(i);
    }
    for (const std::size_t i : turns.unavoidable(unmarked, exact_scale_[axis.id]))
      result_.missing_turns.add(i, axis.words);
  }

  /// Where a window is cut short by a pen event or an end, any value within it may be the average.
  std::vector<double> smoothed_at_events(std::size_t id) const {
    std::vector<double> expected = at_events(smoothed_[id]);
    std::vector<double> offsets;
    for (std::size_t event = 0; id != channel::F && event < expected.size(); ++event) {
      if (contact_.is_calm(samples_[event], half_ + 1)) offsets.push_back(stored_[id][event] - expected[event]);
    }
    const double origin = offsets.empty() ? origin_[id] : median_of(offsets);
    const std::span<const double> steps = result_.steps[id];
    for (std::size_t event = 0; event < expected.size(); ++event) {
      const std::size_t sample = samples_[event];
      if (contact_.is_calm(sample, half_ + 1)) continue;
      const std::size_t first = sample - std::min(sample, half_);
      const std::span<const double> window = steps.subspan(first, std::min(steps.size(), sample + half_ + 1) - first);
      const auto ends = std::minmax_element(window.begin(), window.end());
      expected[event] = std::clamp(stored_[id][event] - origin, *ends.first, *ends.second);
    }
    return expected;
  }

  void compare_values(std::size_t id) {
    std::vector<std::vector<double>> choices{at_events(result_.steps[id])};
    if (id != channel::T) choices.push_back(smoothed_at_events(id));
    for (std::size_t event = 0; id == channel::F && event < types_.size(); ++event) {
      if ((types_[event] & pen_bits) != 0 && stored_[id][event] == 0) choices[0][event] = choices[1][event] = 0;
    }
    const auto agree = [&](const std::vector<double>& stored) {
      return closer_of(Agreement::between(stored, choices.front(), id <= channel::Y),
                       Agreement::between(stored, choices.back(), id <= channel::Y));
    };
    ChannelComparison& comparison = *result_.channels[id];
    comparison.agreement = agree(stored_[id]);
    comparison.fit(stored_[id], choices.front());
    comparison.weigh_evidence(stored_[id], choices.front(), id <= channel::Y);
    comparison.try_miscodings(representation_.channels[id].values, value_bias(Format::processed, id), agree);
  }

  const Representation& representation_;
  const SourceContact& contact_;
  std::size_t half_;
  std::vector<std::int64_t> types_;
  std::vector<std::size_t> samples_;   ///< of each event
  std::vector<std::uint8_t> claimed_;  ///< for each sample, the type bits of the events on it
  std::vector<double> rising_times_;   ///< never falling, so that they can be searched
  std::array<std::vector<double>, channel_count> stored_, smoothed_;
  std::array<double, channel_count> origin_{};
  std::array<bool, channel_count> exact_scale_{};
  std::array<std::optional<TurningPoints>, channel_count> turns_;
  EventComparison result_;
};

/// Less is better.
std::pair<std::size_t, double> discord(const EventComparison& comparison) {
  double error = 0;
  for (const std::optional<ChannelComparison>& compared : comparison.channels) {
    if (compared) error += compared->agreement.worst;
  }
  return {comparison.invented_pen_events.count + comparison.missing_pen_events.count + comparison.invented_turns.count +
              comparison.missing_turns.count,
          error};
}

}  // namespace

void Unmatched::add(std::size_t index, const char* what) {
  if (count++ != 0 && first <= index + 1) return;
  first = index + 1;
  kind = what;
}

std::optional<EventComparison> compare_events(const Representation& representation, const PenData& source) {
  const std::optional<PenColumn>& force = source.columns[channel::F];
  std::vector<SourceContact> contacts = contact_readings(
      source, force && !force->raw ? representation.resolution(Format::processed, channel::F) : std::nullopt);
  std::optional<EventComparison> best;
  for (const SourceContact& contact : contacts) {
    for (const bool from_first_event : {false, true}) {
      if (from_first_event && contact.downs.front() == 0) continue;
      EventComparison comparison = EventMatcher(representation, source, contact, from_first_event).compare();
      if (!best || discord(comparison) < discord(*best)) best = std::move(comparison);
    }
  }
  if (best) best->contacts = std::move(contacts);
  return best;
}

}  // namespace sigconform
