#include "engine/measure/source_rows.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "engine/measure/figures.h"
#include "engine/measure/source_samples.h"
#include "engine/pen_data/clock.h"

namespace sigconform {
namespace {

constexpr std::size_t longest_stride = 32;
constexpr std::size_t least_samples_of_a_choice = 8;  // fewer fit too many choices of rows
constexpr std::size_t probed_samples = 64;
constexpr std::size_t choices_compared = 3;
constexpr double greatest_misfit = 2;  // stored steps; rounding, and a line that it has tilted

/// Evenly spaced rows.
struct RowChoice {
  std::size_t first = 0, count = 0, stride = 1;

  std::size_t operator[](std::size_t i) const { return first + i * stride; }

  template <typename Value>
  std::vector<Value> of(const std::vector<Value>& values) const {
    std::vector<Value> kept(values.empty() ? 0 : count);
    for (std::size_t i = 0; i < kept.size(); ++i) kept[i] = values[(*this)[i]];
    return kept;
  }
};

/// An encoder may drop samples before it works out S, or afterwards. Where the two differ, either value is right.
std::vector<Contact> kept_contact(const std::vector<Contact>& contact, const RowChoice& rows) {
  std::vector<Contact> kept = rows.of(contact);
  for (std::size_t i = 0; rows.stride > 1 && i < kept.size(); ++i) {
    const auto here = contact.begin() + static_cast<std::ptrdiff_t>(rows[i]);
    const auto before = i > 0 ? here - static_cast<std::ptrdiff_t>(rows.stride) : here;
    const auto is_held = [](Contact each) { return each == Contact::held; };
    const bool starts_late = is_held(*here) && (i == 0 || !std::all_of(before + 1, here, is_held));
    const bool follows_lift = *here == Contact::air && std::any_of(before, here, is_held);
    if (starts_late || follows_lift) kept[i] = Contact::unsure;
  }
  return kept;
}

PenData chosen_rows(const PenData& source, const RowChoice& rows) {
  PenData data{.lines = rows.of(source.lines),
               .contact = kept_contact(source.contact, rows),
               .tells_contact = source.tells_contact};
  for (std::size_t id = 0; id < channel_count; ++id) {
    const std::optional<PenColumn>& column = source.columns[id];
    if (!column) continue;
    data.columns[id] = {rows.of(column->values), column->raw, column->unit, column->unit_is_open};
    for (std::size_t i = 1; id == channel::DT && i < rows.count; ++i) {
      const std::span<const double> intervals = source.values(id).subspan(rows[i - 1] + 1, rows.stride);
      data.columns[id]->values[i] = std::accumulate(intervals.begin(), intervals.end(), 0.0);
    }
  }
  return data;
}

/// A force that is never 0 comes from a pad that reports nothing in the air, and does not show its lifts.
void work_out_contact(SourceRows& rows) {
  PenData& data = rows.data;
  const std::span<const double> force = data.values(channel::F);
  if (data.columns[channel::S]) {
    if (data.contact.empty()) data.contact = contact_from_state(data.values(channel::S), force);
    return;
  }
  const auto pressed = std::ranges::count_if(force, [](double value) { return value > 0; });
  if (pressed == 0 || pressed == std::ssize(force)) return;
  data.contact = contact_from_plain(force, {});
  // The pen may have been lifted in a pause that has no samples.
  const std::vector<double> intervals = source_column(data, channel::DT).value_or(PenColumn{}).values;
  const double pause = 3 * median_of(intervals);
  for (std::size_t i = 0; i < intervals.size(); ++i) {
    if (intervals[i] > pause && data.contact[i] == Contact::held) data.contact[i] = Contact::unsure;
  }
  data.columns[channel::S] = PenColumn{.values = state_of(data.contact)};
  rows.state_from_force = true;
}

/// The first row of each of the captures that a source holds in turn. Empty if it cannot hold one for each count.
std::vector<std::size_t> capture_starts(Format format, const PenData& source, std::span<const std::size_t> counts) {
  std::vector<std::size_t> starts = clock_restarts(source.values(channel::T));
  const std::size_t total = std::accumulate(counts.begin(), counts.end(), std::size_t{0});
  if (!holds_events(format) && total == source.rows() && std::ranges::count(counts, 0U) == 0) {
    starts.resize(counts.size() - 1);
    std::partial_sum(counts.begin(), counts.end() - 1, starts.begin());
  } else if (starts.empty() && source.rows() > counts.size() && source_holds(source, channel::DT)) {
    // One clock runs through them all, so they part at its longest pauses.
    const std::vector<double> intervals = source_column(source, channel::DT)->values;
    starts.resize(source.rows() - 1);
    std::iota(starts.begin(), starts.end(), 1);
    std::ranges::stable_sort(starts, std::greater(), [&](std::size_t row) { return intervals[row]; });
    starts.resize(counts.size() - 1);
    std::ranges::sort(starts);
  }
  if (starts.size() + 1 != counts.size()) return {};
  starts.insert(starts.begin(), 0);
  return starts;
}

/// Finds the rows of one capture that a time series holds.
class RowMatcher {
 public:
  RowMatcher(Format format, const Representation& representation, const PenData& capture, std::size_t count)
      : format_(format), representation_(representation), capture_(capture), count_(count) {
    for (std::size_t id = 0; id < channel_count; ++id) {
      const Column& column = representation.channels[id].values;
      if (column.is_read() && column.count == count && source_holds(capture, id)) shared_.push_back(id);
    }
  }

  std::optional<RowChoice> best_choice() const {
    if (count_ < least_samples_of_a_choice || count_ >= capture_.rows()) return std::nullopt;
    std::optional<RowChoice> best;
    double least_error = HUGE_VAL;
    for (const auto& [unlikeness, rows] : likeliest_choices()) {
      const Misfit misfit = misfit_of(chosen_rows(capture_, rows));
      if (misfit.shape > greatest_misfit || misfit.error >= least_error) continue;
      best = rows;
      least_error = misfit.error;
    }
    return best;
  }

  /// In stored steps.
  struct Misfit {
    double shape = 0;  ///< what no scale or sign explains in X and Y, or without those in the other channels
    double error = 0;
  };

  Misfit misfit_of(const PenData& rows) const {
    Misfit misfit;
    const bool has_position = !shared_.empty() && shared_.front() <= channel::Y;
    for (const std::size_t id : shared_) {
      const ChannelComparison comparison = compare_channel(format_, representation_, id, rows);
      misfit.error += comparison.agreement.worst;
      if (has_position ? id > channel::Y : !has_shape(id)) continue;
      misfit.shape = std::max(misfit.shape, std::min(comparison.fit_error, comparison.agreement.worst));
    }
    return misfit;
  }

 private:
  using RankedChoice = std::pair<double, RowChoice>;

  static bool has_shape(std::size_t id) { return id != channel::T && id != channel::DT && id != channel::S; }

  /// Each choice must reach from the first sample in contact to the last, short of one stride.
  std::vector<RankedChoice> likeliest_choices() const {
    const std::vector<Contact>& contact = capture_.contact;
    const auto touches = [](Contact each) { return each != Contact::air; };
    std::size_t air_before = 0;
    std::size_t air_after = 0;
    if (std::ranges::any_of(contact, touches)) {
      while (!touches(contact[air_before])) ++air_before;
      while (!touches(contact[contact.size() - 1 - air_after])) ++air_after;
    }
    // A pad that reports nothing around the writing but the last lift: that sample is an event, and no hovering.
    if (air_before == 0 && air_after == 1) air_after = 0;
    const RowChoice probed{0, std::min(count_, probed_samples),
                           std::max<std::size_t>((count_ - 1) / (probed_samples - 1), 1)};
    std::vector<std::pair<std::size_t, std::vector<double>>> probes;
    for (const std::size_t id : shared_) {
      const Channel& channel = representation_.channels[id];
      if (has_shape(id) && !channel.has(preamble::detrended))
        probes.emplace_back(id, probed.of(unbiased_values(channel.values, 0)));
    }

    std::vector<RankedChoice> ranked;
    for (std::size_t stride = 1; stride <= longest_stride && (count_ - 1) * stride < capture_.rows(); ++stride) {
      const std::size_t spare = capture_.rows() - 1 - (count_ - 1) * stride;
      for (std::size_t first = spare - std::min(spare, air_after + stride - 1);
           first <= std::min(spare, air_before + stride - 1); ++first) {
        double unlikeness = 0;
        for (const auto& [id, stored] : probes) {
          const RowChoice rows{first, probed.count, stride * probed.stride};
          unlikeness += 1 - std::abs(LineFit(rows.of(capture_.columns[id]->values), stored).correlation.value_or(0));
        }
        ranked.insert(std::ranges::upper_bound(ranked, unlikeness, {}, &RankedChoice::first),
                      {unlikeness, {first, count_, stride}});
        ranked.resize(std::min(ranked.size(), choices_compared));
      }
    }
    return ranked;
  }

  Format format_;
  const Representation& representation_;
  const PenData& capture_;
  std::size_t count_;
  std::vector<std::size_t> shared_;
};

/// The rows of one capture, and how badly they suit the representation.
std::pair<SourceRows, double> match_capture(Format format, const Representation& representation, const PenData& source,
                                            const RowChoice& capture, std::size_t count, bool needs_misfit) {
  SourceRows rows{chosen_rows(source, capture), capture.first, capture.count};
  if (holds_events(format)) {
    if (!needs_misfit || !source_holds(source, channel::T)) return {std::move(rows), 0};
    const double steps = source_column(rows.data, channel::T)->values.back() *
                         representation.resolution(format, channel::T).value_or(1000);
    return {std::move(rows), std::abs(steps - static_cast<double>(representation.features.total_time.value))};
  }
  work_out_contact(rows);
  const RowMatcher matcher(format, representation, rows.data, count);
  if (const std::optional<RowChoice> kept = matcher.best_choice()) {
    rows.left_before = kept->first;
    rows.left_after = capture.count - 1 - (*kept)[count - 1];
    rows.stride = kept->stride;
    rows.data = chosen_rows(rows.data, *kept);
  }
  const double misfit = needs_misfit && rows.data.rows() == count ? matcher.misfit_of(rows.data).error : HUGE_VAL;
  return {std::move(rows), misfit};
}

}  // namespace

SourceRows match_source_rows(Format format, const Representation& representation, const PenData& source,
                             std::span<const std::size_t> counts, std::size_t index) {
  std::vector<std::size_t> starts =
      counts.size() > 1 ? capture_starts(format, source, counts) : std::vector<std::size_t>();
  auto whole = match_capture(format, representation, source, {0, source.rows()}, counts[index], !starts.empty());
  if (starts.empty()) return std::move(whole.first);
  // The representations may also be one capture each time, stored in several ways.
  starts.push_back(source.rows());
  auto own = match_capture(format, representation, source, {starts[index], starts[index + 1] - starts[index]},
                           counts[index], true);
  return std::move(whole.second < own.second || counts[index] == source.rows() ? whole.first : own.first);
}

}  // namespace sigconform
