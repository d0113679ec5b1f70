#include "engine/measure/source_samples.h"

#include <algorithm>
#include <numeric>

#include "engine/measure/figures.h"

namespace sigconform {
namespace {

bool is_time(std::size_t id) { return id == channel::T || id == channel::DT; }

/// In 2007 S is also 1 where the pen lands. A pad with no samples between strokes needs its 0 there, so both stand.
ChannelComparison compare_state(Format format, std::vector<double> stored, const PenData& source) {
  const std::vector<double>& state = source.columns[channel::S]->values;
  const std::optional<PenColumn>& force = source.columns[channel::F];
  std::vector<double> expected = state;
  for (std::size_t i = 0; !s_marks_landing(format) && i + 1 < state.size(); ++i) {
    const bool still_in_air = force && force->values[i] <= 0 && force->values[i + 1] > 0;
    if (state[i + 1] != 0 && stored[i] == 1 && !still_in_air) expected[i] = 1;
  }
  ChannelComparison comparison;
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
    if (first_interval) first_interval_ = *first_interval * factor;
    if (holds_intervals_) intervals_ = scaled_by(intervals_of(source), factor);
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
    comparison.fit(levelled(totals(stored)), levelled(values_));
    std::vector<double> expected = stored;
    for (std::size_t i = 0; i < expected.size(); ++i) {
      if (!holds_intervals_) expected[i] -= comparison.agreement.errors[i];
      if (holds_intervals_ && i != 0) expected[i] = values_[i] - values_[i - 1];
    }
    comparison.mean = settled(mean_of(expected) + bias);
    comparison.deviation = settled(deviation_of(expected));
    comparison.offset = settled(mean_of(expected) - mean_of(holds_intervals_ ? intervals_ : values_));
    comparison.weigh_evidence(totals(stored), values_, has_free_origin());
    comparison.span =
        settled(holds_intervals_ ? extent_of(std::span(intervals_).subspan(1)) : extent_of(levelled(values_)));
    if (holds_intervals_) comparison.total = running_total(stored);
  }

 private:
  RunningTotal running_total(const std::vector<double>& stored) const {
    const std::vector<double> clock = totals(stored);
    return {.drift = Agreement::between(clock, values_, false).worst,
            .duration = settled(values_.back()),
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
    return settled(std::min({stopped, wrapped, greatest_size(LineFit(values_, stored).residuals(values_, stored))}));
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
  std::vector<double> values_;
  std::vector<double> intervals_;
  std::optional<double> first_interval_;
  std::vector<std::vector<double>> trend_axes_;  ///< an encoder may take the trend over the samples, or over time
};

/// A steady clock that is written in whole milliseconds has intervals of two neighbouring sizes.
bool is_rounded_clock(const std::vector<double>& intervals) {
  constexpr double noise = 1e-3;
  const auto is_whole = [](double interval) { return std::abs(interval * 1000 - std::round(interval * 1000)) < noise; };
  return extent_of(intervals) * 1000 < 1 + noise && std::all_of(intervals.begin(), intervals.end(), is_whole);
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
  if (id == channel::DT && is_rounded_clock(values)) return ConstantComparison{mean, mean};
  const auto is_nearer = [&](double a, double b) { return std::abs(a - value) < std::abs(b - value); };
  return ConstantComparison{mean, *std::max_element(values.begin(), values.end(), is_nearer)};
}

}  // namespace sigconform
