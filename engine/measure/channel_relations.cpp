#include "engine/measure/channel_relations.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "engine/measure/figures.h"
#include "engine/measure/record_measures.h"

namespace sigconform {
namespace {

constexpr std::size_t least_compared_samples = 16;
constexpr std::size_t least_samples_of_a_piece = 4;
constexpr std::size_t margin = 2;    // samples at each end of a stroke, whose values may be made up
constexpr double piece_seconds = 1;  // long enough that smoothing hardly matters, and too short for errors to add up
constexpr double smoothing_seconds = 0.06;  // to each side
constexpr double usual_interval = 0.01;     // where time has no scale

/// For each sample, whether the pen went there from the one before within a stroke. An encoder may well give no
/// velocity in the air, and none that spans a gap.
std::vector<bool> steps_within_strokes(const Representation& representation, const std::vector<double>& intervals,
                                       double usual) {
  const bool by_state = representation.channels[channel::S].values.count == intervals.size();
  const std::vector<std::int64_t> contact = representation.channels[by_state ? channel::S : channel::F].values.values();
  const bool shows_contact = contact.size() == intervals.size() && std::ranges::max(contact) > 0;
  // A time that repeats gives no true rate. Where many do, the clock is only coarse.
  const bool is_coarse = 10 * std::ranges::count(intervals, 0.0) > std::ssize(intervals);
  std::vector<bool> within(intervals.size());
  for (std::size_t i = 1; i < within.size(); ++i) {
    within[i] = (intervals[i] > 0 || (intervals[i] == 0 && is_coarse)) && intervals[i] <= 4 * usual &&
                (!shows_contact || (contact[i - 1] > 0 && contact[i] > 0));
  }
  return within;
}

/// Sums over pieces of two series, each piece smoothed and taken about its own mean.
struct PieceSums {
  double samples = 0;
  double changes = 0, totals = 0, products = 0;  ///< of the squares of each series, and of their products
  double noise = 0;                              ///< the squares of the first series' scatter from sample to sample
  double times = 0;                              ///< the squares of the time, in the same way

  void add(std::span<const double> changing, std::span<const double> total, double interval) {
    const auto half = std::min(static_cast<std::size_t>(smoothing_seconds / interval), changing.size() / 4);
    const std::vector<double> first = moving_average(changing, half);
    const std::vector<double> second = moving_average(total, half);
    const double first_mean = mean_of(first);
    const double second_mean = mean_of(second);
    for (std::size_t i = 0; i < first.size(); ++i) {
      changes += std::pow(first[i] - first_mean, 2);
      totals += std::pow(second[i] - second_mean, 2);
      products += (first[i] - first_mean) * (second[i] - second_mean);
      if (i >= 2) noise += std::pow(changing[i] - 2 * changing[i - 1] + changing[i - 2], 2) / 6;
    }
    const auto count = static_cast<double>(first.size());
    samples += count;
    times += count * std::pow(count * interval, 2) / 12;
  }

  double correlation() const { return changes > 0 && totals > 0 ? products / std::sqrt(changes * totals) : 0; }
};

/// `lag` is the number of samples by which a rate comes after the step that it belongs to.
PieceSums sum_pieces(const std::vector<double>& values, const std::vector<double>& rates,
                     const std::vector<double>& intervals, const std::vector<bool>& within, double usual,
                     std::ptrdiff_t lag) {
  const std::size_t longest = std::max(static_cast<std::size_t>(piece_seconds / usual), least_compared_samples);
  const std::size_t tail = margin + static_cast<std::size_t>(std::max<std::ptrdiff_t>(lag, 0));
  PieceSums sums;
  std::vector<double> totals;
  for (std::size_t first = 0, end = 1; first < values.size(); first = end++) {
    while (end < values.size() && within[end] && end - first < longest) ++end;
    if (end - first < margin + least_samples_of_a_piece + tail) continue;
    totals.assign(1, 0);
    for (std::size_t i = first + margin + 1; i + tail < end; ++i) {
      totals.push_back(totals.back() + rates[i + static_cast<std::size_t>(lag)] * intervals[i]);
    }
    sums.add(std::span(values).subspan(first + margin, totals.size()), totals, usual);
  }
  return sums;
}

/// Sample by sample, against the plain difference from `before` samples earlier to `after` samples later.
PieceSums sum_differences(const std::vector<double>& values, const std::vector<double>& rates,
                          const std::vector<double>& intervals, const std::vector<bool>& within, std::size_t before,
                          std::size_t after) {
  PieceSums sums;
  for (std::size_t i = 1; i + 1 < values.size(); ++i) {
    if (!within[i] || !within[i + 1]) continue;
    const double change = values[i + after] - values[i - before];
    const double total = rates[i] * ((before != 0 ? intervals[i] : 0) + (after != 0 ? intervals[i + 1] : 0));
    sums.changes += change * change;
    sums.totals += total * total;
    sums.products += change * total;
  }
  return sums;
}

}  // namespace

std::optional<RateAgreement> compare_rate(Format format, const Representation& representation, std::size_t id) {
  const std::size_t other = *changing_channel(id);
  const Channel& rate = representation.channels[id];
  const Channel& changing = representation.channels[other];
  const std::size_t count = rate.values.count;
  if (!rate.values.is_read() || !changing.values.is_read() || changing.values.count != count ||
      count < least_compared_samples || rate.has(preamble::detrended) || changing.has(preamble::detrended)) {
    return std::nullopt;
  }
  std::vector<double> intervals = sample_intervals(format, representation).value_or(std::vector<double>());
  const std::optional<double> samples_a_second = intervals.size() == count ? sampling_rate(intervals) : std::nullopt;
  const double usual = samples_a_second ? 1 / *samples_a_second : usual_interval;
  intervals.resize(count);
  for (double& interval : intervals) interval = samples_a_second ? interval / 1000 : usual;

  const std::vector<double> rates = unbiased_values(rate.values, value_bias(format, id));
  const std::vector<double> values = unbiased_values(changing.values, 0);
  const std::vector<bool> within = steps_within_strokes(representation, intervals, usual);
  // A rate may come from the step after its sample or the one before, or from a filter that lags by up to 30 ms.
  const auto lag_step = std::max<std::ptrdiff_t>(std::lround(usual_interval / usual), 1);
  PieceSums sums = sum_pieces(values, rates, intervals, within, usual, 0);
  for (const std::ptrdiff_t lag : {std::ptrdiff_t{-1}, lag_step, 2 * lag_step, 3 * lag_step}) {
    const PieceSums lagged = sum_pieces(values, rates, intervals, within, usual, lag);
    const bool is_closer = std::abs(lagged.correlation()) > std::abs(sums.correlation()) + 1e-9;
    if (is_closer && lagged.samples >= least_compared_samples) sums = lagged;
  }

  const std::optional<double> own_steps = representation.resolution(format, id);
  const std::optional<double> other_steps = representation.resolution(format, other);
  const bool calibrated = samples_a_second && own_steps && other_steps;
  const double to_other_steps = calibrated ? *other_steps / *own_steps : 0;
  // The movement must stand clear of the noise, of one channel's steps, and of what the other's steps add up to.
  const double movement = std::max(sums.changes, sums.totals * std::pow(to_other_steps, 2));
  const double unclear = std::max({2 * sums.noise, 9 * sums.samples, 4 * sums.times * std::pow(to_other_steps, 2)});
  if (sums.samples < least_compared_samples || movement <= unclear) return std::nullopt;
  // Plain differences may be mostly noise, whose rounding errors add up to more than the movement.
  constexpr double plainly_alike = 0.9;
  for (const auto& [before, after] : {std::pair{1U, 0U}, {0U, 1U}, {1U, 1U}}) {
    const PieceSums plain = sum_differences(values, rates, intervals, within, before, after);
    if (std::abs(plain.correlation()) > std::max(plainly_alike, std::abs(sums.correlation()))) sums = plain;
  }
  RateAgreement agreement{without_noise(sums.correlation())};
  if (calibrated && sums.changes > 0)
    agreement.factor = without_noise(std::sqrt(sums.totals / sums.changes) * to_other_steps);
  return agreement;
}

ContactAgreement compare_contact(const Column& state, const Column& force, std::int64_t greatest_force) {
  // Nearly every record has both channels, and most of its samples are plain: S is set and the pen is pressed.
  enum Bit : std::uint8_t { set = 1, touched = 2, pressed = 4, plain = set | touched | pressed };
  const std::int64_t clear_force = std::max<std::int64_t>(greatest_force / 20, 1);
  std::vector<std::uint8_t> bits(state.count + 2, plain);
  bits.front() = bits.back() = 0;  // an empty sample before and after
  std::uint8_t* const at = bits.data() + 1;
  Column(force).for_each([=](std::size_t i, std::int64_t value) {
    if (value <= clear_force) [[unlikely]]
      at[i] = value > 0 ? set | touched : set;
  });
  Column(state).for_each([=](std::size_t i, std::int64_t value) {
    if (value == 0) [[unlikely]]
      at[i] &= touched | pressed;
  });

  ContactAgreement agreement;
  for (std::size_t i = 1; i <= state.count; ++i) {
    const unsigned before = bits[i - 1];
    const unsigned here = bits[i];
    const unsigned after = bits[i + 1];
    if ((before & here & after) == plain) {
      // So it is up to the sample before the last plain one.
      const std::uint8_t* const end =
          std::find_if(at + i, at + state.count, [](std::uint8_t each) { return each != plain; });
      const auto last = static_cast<std::size_t>(end - at) - 1;
      agreement.with_force += last - i + 1;
      i = last;
      continue;
    }
    const bool is_set = (here & set) != 0;
    if (!is_set && (here & touched) != 0 && (after & set) != 0) ++agreement.landings_with_0;
    // A force that dips to 0 within a stroke makes no landing, and a faint one may follow one that was rounded to 0.
    const bool was_in_air =
        (before & touched) == 0 && ((before & set) == 0 || (i > 3 && ((bits[i - 2] | bits[i - 3]) & touched) == 0));
    if (is_set && was_in_air && (here & pressed) != 0 && (after & touched) != 0) ++agreement.landings_with_1;
    if ((((before ^ here) | (after ^ here)) & set) != 0) continue;
    if ((here & touched) == 0) {
      ++agreement.without_force;
      agreement.set_without_force += is_set ? 1 : 0;
    } else if ((here & pressed) != 0) {
      ++agreement.with_force;
      agreement.clear_with_force += is_set ? 0 : 1;
    }
  }
  return agreement;
}

}  // namespace sigconform
