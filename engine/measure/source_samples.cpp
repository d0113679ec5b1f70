#include "engine/measure/source_samples.h"

#include <algorithm>
#include <functional>
#include <numbers>
#include <numeric>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

bool is_time(std::size_t id) { return id == channel::T || id == channel::DT; }

/// The S of 2014 that comes nearest to the record's, if the first sample after each stroke has `on_lifts` (D24).
std::vector<double> state_of_2014(const std::vector<double>& stored, const std::vector<Contact>& contact,
                                  double on_lifts) {
  std::vector<double> state = state_of(contact);
  for (std::size_t i = 0; i < state.size(); ++i) {
    const bool is_alone = i + 1 < state.size() && contact[i] == Contact::landing && contact[i + 1] != Contact::held;
    if (contact[i] == Contact::dot || contact[i] == Contact::unsure || is_alone) {
      state[i] = std::min(stored[i], 1.0);
    } else if (contact[i] == Contact::air && i > 0 && contact[i - 1] != Contact::air) {
      // After a dot, a 1 may just as well have gone to the dot.
      state[i] = contact[i - 1] == Contact::held ? on_lifts : std::min(stored[i], on_lifts);
    }
  }
  return state;
}

/// In 2007 S is also 1 where the pen lands. A pad with no samples between strokes needs its 0 there, so both stand
/// unless the source shows the lift before.
std::vector<double> state_of_2007(const std::vector<double>& stored, const PenData& source) {
  std::vector<double> state = state_of_2014(stored, source.contact, 0);
  const std::span<const double> force = source.values(channel::F);
  for (std::size_t i = 0; i < state.size(); ++i) {
    const bool shows_landing = !force.empty() && force[i] > 0 && i > 0 && force[i - 1] <= 0 && stored[i - 1] == 0;
    const bool lands = source.contact[i] == Contact::landing;
    const bool lands_early = i + 1 < state.size() && source.contact[i + 1] == Contact::unsure;
    if (lands || lands_early) state[i] = lands && shows_landing ? 1 : std::min(stored[i], 1.0);
    const bool follows_air = source.tells_contact && i > 0 && source.contact[i - 1] == Contact::air;
    if (follows_air && starts_stroke(source.contact[i])) state[i] = 1;
  }
  return state;
}

ChannelComparison compare_state(Format format, std::vector<double> stored, const PenData& source) {
  const auto differences = [&](const std::vector<double>& state) {
    return std::inner_product(state.begin(), state.end(), stored.begin(), 0, std::plus(), std::not_equal_to());
  };
  ChannelComparison comparison;
  std::vector<double> expected =
      s_marks_landing(format) ? state_of_2014(stored, source.contact, 0) : state_of_2007(stored, source);
  if (s_marks_landing(format)) {
    std::vector<double> with_lifts = state_of_2014(stored, source.contact, 1);
    if (differences(with_lifts) != differences(expected))
      comparison.set_on_lifts = differences(with_lifts) < differences(expected);
    if (comparison.set_on_lifts.value_or(false)) expected = std::move(with_lifts);
  }
  // A pad's own S need not keep in step with its force.
  std::vector<double> own = source.columns[channel::S]->values;
  if (!s_marks_landing(format)) unmark_landings(own, source_column(source, channel::F).value_or(PenColumn{}).values);
  if (own == stored && expected != stored && !source.tells_contact) {
    expected = std::move(own);
    comparison.set_on_lifts.reset();
  }
  comparison.fit(stored, expected);
  comparison.weigh_evidence(stored, expected, false);
  comparison.correlation = LineFit(expected, stored).correlation;
  comparison.mean = mean_of(expected);
  comparison.deviation = deviation_of(expected);
  comparison.agreement = Agreement::between(std::move(stored), expected, false);
  comparison.error_if_shifted = comparison.error_if_swapped = HUGE_VAL;
  return comparison;
}

/// The source's intervals as an encoder finds them, by subtracting one time from the next. The first is 0.
std::vector<double> intervals_of(const PenData& source) {
  const bool given = source.columns[channel::DT].has_value();
  std::vector<double> intervals = source.columns[given ? channel::DT : channel::T]->values;
  if (!given) std::adjacent_difference(intervals.begin(), intervals.end(), intervals.begin());
  intervals.front() = 0;
  return intervals;
}

/// A whole number of steps is never rounded up. Subtraction can leave it a trace too low, and so it may be cut down.
bool is_rounding_of(double stored, double value) { return stored > value - 1 && stored < value + 1 - 1e-3; }

/// One channel's column of the source, in the stored steps and the manner of the record.
class ExpectedColumn {
 public:
  ExpectedColumn(Format format, const Representation& representation, std::size_t id, const PenData& source,
                 const std::vector<double>& stored)
      : id_(id), holds_intervals_(id == channel::DT || (id == channel::T && t_is_interval(format))) {
    PenColumn column = *source_column(source, id);
    const std::optional<double> resolution = representation.resolution(format, id);
    footing_ = footing_of(resolution.has_value(), column.raw);
    const std::optional<double> first_interval =
        id == channel::DT && source.columns[id] ? std::optional(column.values.front()) : std::nullopt;
    values_ = id == channel::DT ? totals(std::move(column.values)) : std::move(column.values);
    if (representation.channels[id].has(preamble::detrended) && !is_time(id)) {
      trend_axes_.emplace_back(stored.size());
      std::iota(trend_axes_[0].begin(), trend_axes_[0].end(), 0.0);
      if (auto times = source_column(source, channel::T)) trend_axes_.push_back(std::move(times->values));
    }
    const double factor = footing_ == Footing::calibrated
                              ? *resolution
                              : fitting_factor(levelled(totals(stored)), levelled(values_), has_free_origin());
    if (footing_ != Footing::calibrated) assumed_factor_ = factor;
    values_ = scaled_by(std::move(values_), factor);
    if (footing_ == Footing::calibrated) {
      rounded_scale_ = factor_within(scale_rounding(representation.channels[id].scale), levelled(totals(stored)),
                                     levelled(values_), has_free_origin());
      values_ = scaled_by(std::move(values_), rounded_scale_);
    }
    if (first_interval) first_interval_ = *first_interval * factor;
    if (holds_intervals_) intervals_ = scaled_by(intervals_of(source), factor * rounded_scale_);
  }

  Agreement agree(const std::vector<double>& stored) const {
    Agreement whole = Agreement::between(totals(stored), values_, has_free_origin());
    const std::vector<double> errors = trend_axes_.empty() ? std::vector<double>() : whole.errors;
    for (const std::vector<double>& axis : trend_axes_) {
      whole = closer_of(std::move(whole), Agreement::of_errors(LineFit(axis, errors).residuals(axis, errors), true));
    }
    if (!holds_intervals_) return whole;
    // No sample comes before the first, so its interval is 0, or whatever the source says.
    if (first_interval_) whole.errors[0] = std::min(stored[0], std::abs(stored[0] - *first_interval_));
    std::vector<double> interval_errors(stored.size());
    std::adjacent_difference(whole.errors.begin(), whole.errors.end(), interval_errors.begin());
    if (interval_errors.size() > 1) interval_errors[1] = whole.errors[1];
    return closer_of(Agreement::of_errors(std::move(interval_errors), false),
                     Agreement::of_errors(std::move(whole.errors), false));
  }

  void describe(const std::vector<double>& stored, double bias, ChannelComparison& comparison) const {
    comparison.footing = footing_;
    comparison.assumed_factor = assumed_factor_;
    comparison.rounded_scale = rounded_scale_;
    comparison.fit(levelled(totals(stored)), levelled(values_));
    std::vector<double> expected = stored;
    for (std::size_t i = 0; i < expected.size(); ++i) {
      if (!holds_intervals_) expected[i] -= comparison.agreement.errors[i];
      if (holds_intervals_ && i != 0) expected[i] = values_[i] - values_[i - 1];
    }
    comparison.mean = without_noise(mean_of(expected) + bias);
    comparison.deviation = without_noise(deviation_of(expected));
    comparison.offset = without_noise(mean_of(expected) - mean_of(holds_intervals_ ? intervals_ : values_));
    comparison.weigh_evidence(totals(stored), values_, has_free_origin());
    comparison.span =
        without_noise(holds_intervals_ ? extent_of(std::span(intervals_).subspan(1)) : extent_of(levelled(values_)));
    if (holds_intervals_) comparison.total = running_total(stored);
  }

 private:
  RunningTotal running_total(const std::vector<double>& stored) const {
    const std::vector<double> clock = totals(stored);
    return {.drift = Agreement::between(clock, values_, false).worst,
            .duration = without_noise(values_.back()),
            .stored_duration = clock.back(),
            .error_if_from_start = error_if_from_start(stored),
            .each_rounded = std::equal(stored.begin() + 1, stored.end(), intervals_.begin() + 1, is_rounding_of)};
  }

  /// In any unit; or in the record's, where such a time overflows one byte and stops or wraps.
  double error_if_from_start(const std::vector<double>& stored) const {
    if (extent_of(stored) < least_telling_extent) return Agreement::between(stored, values_, false).worst;
    double stopped = 0;
    double wrapped = 0;
    for (std::size_t i = 0; i < stored.size(); ++i) {
      stopped = std::max(stopped, std::abs(stored[i] - std::min(values_[i], 255.0)));
      wrapped = std::max(wrapped, std::abs(std::remainder(stored[i] - values_[i], 256.0)));
    }
    return without_noise(
        std::min({stopped, wrapped, greatest_size(LineFit(values_, stored).residuals(values_, stored))}));
  }

  bool has_free_origin() const { return id_ <= channel::Y || !trend_axes_.empty(); }

  /// Time as it counts from the first sample.
  std::vector<double> totals(std::vector<double> values) const {
    if (!is_time(id_)) return values;
    if (holds_intervals_) std::partial_sum(values.begin(), values.end(), values.begin());
    const double start = values.front();
    for (double& time : values) time -= start;
    return values;
  }

  std::vector<double> levelled(const std::vector<double>& values) const {
    return trend_axes_.empty() ? values : LineFit(trend_axes_.back(), values).residuals(trend_axes_.back(), values);
  }

  std::size_t id_;
  bool holds_intervals_;
  Footing footing_;
  double assumed_factor_ = 1;
  double rounded_scale_ = 1;
  std::vector<double> values_;
  std::vector<double> intervals_;
  std::optional<double> first_interval_;
  std::vector<std::vector<double>> trend_axes_;  ///< an encoder may take the trend over the samples, or over time
};

/// A steady pad's samples may get their times late, or in coarse steps. Those times scatter about an even clock and
/// keep coming back to it, while a lost sample or a change of pace moves them away for good. Nothing if they move away.
std::optional<ConstantComparison> even_clock_of(const std::vector<double>& times) {
  constexpr std::size_t averaged_to_each_side = 8;
  std::vector<double> ticks(times.size());
  std::iota(ticks.begin(), ticks.end(), 0.0);
  const LineFit even(ticks, times);
  const std::vector<double> late = even.residuals(ticks, times);
  std::vector<double> changes(late.size());
  std::adjacent_difference(late.begin(), late.end(), changes.begin());
  const double scatter = deviation_of(std::span(changes).subspan(1)) / std::numbers::sqrt2;
  // No later time can show whether one at an end came back.
  const bool ends_keep_pace =
      std::max(std::abs(late.front()), std::abs(late.back())) <= std::max(0.7 * even.slope, 3 * scatter);
  const bool comes_back =
      greatest_size(moving_average(late, averaged_to_each_side)) <= std::max(0.25 * even.slope, scatter);
  if (!ends_keep_pace || !comes_back || scatter > 1.5 * even.slope) return std::nullopt;
  return ConstantComparison{even.slope, even.slope, greatest_size(late)};
}

}  // namespace

ChannelComparison compare_channel(Format format, const Representation& representation, std::size_t id,
                                  const PenData& source) {
  const Column& column = representation.channels[id].values;
  const std::int64_t bias = value_bias(format, id);
  std::vector<double> stored = unbiased_values(column, bias);
  if (id == channel::S) return compare_state(format, std::move(stored), source);
  const ExpectedColumn expected(format, representation, id, source, stored);
  ChannelComparison comparison{.agreement = expected.agree(stored)};
  expected.describe(stored, static_cast<double>(bias), comparison);
  comparison.try_miscodings(column, bias, [&](const std::vector<double>& values) { return expected.agree(values); });
  return comparison;
}

std::optional<Likeness> likest_other_column(Format format, const Representation& representation, std::size_t id,
                                            const PenData& source) {
  const std::vector<double> stored = unbiased_values(representation.channels[id].values, value_bias(format, id));
  if (extent_of(stored) < least_telling_extent) return std::nullopt;
  std::optional<Likeness> likest;
  for (std::size_t other = 0; other < channel_count; ++other) {
    if (other == id || !source.columns[other] || (is_time(id) && is_time(other))) continue;
    const std::vector<double> values = source_column(source, other)->values;
    // Without a column of its own, a channel may rightly be proportional to another, as VX is to Y on a circle.
    const std::vector<double> plain = scaled_by(values, representation.resolution(format, id).value_or(1));
    const double error = source_holds(source, id)
                             ? Agreement::of_errors(LineFit(values, stored).residuals(values, stored), true).worst
                             : Agreement::between(stored, plain, id <= channel::Y).worst;
    if (!likest || error < likest->error) likest = {other, error};
  }
  return likest;
}

std::optional<ConstantComparison> compare_constant(double value, std::size_t id, const PenData& source) {
  std::vector<double> values = source_column(source, id)->values;
  if (id == channel::DT) values.erase(values.begin());
  if (values.empty()) return std::nullopt;
  if (id <= channel::Y) {
    const double origin = mean_of(values) - value;
    for (double& position : values) position -= origin;
  }
  const double mean = mean_of(values);
  if (id == channel::DT && extent_of(values) > mean / 100) {
    if (const auto even = even_clock_of(source_column(source, channel::T)->values)) return even;
  }
  const auto is_nearer = [&](double a, double b) { return std::abs(a - value) < std::abs(b - value); };
  return ConstantComparison{mean, *std::max_element(values.begin(), values.end(), is_nearer)};
}

}  // namespace sigconform
