#include "engine/pen_data/clock.h"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <tuple>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr double longest_way_back = 0.5;

/// A log may start with a row that is left over from an earlier capture, or whose time was never set.
void note_stale_start(PenData& data) {
  constexpr std::size_t least_rows = 4;
  constexpr double usual_steps = 20;
  const std::span<const double> times = data.values(channel::T);
  if (times.size() < least_rows || data.columns[channel::T]->raw) return;
  double longest = 0;
  for (std::size_t i = 2; i < times.size(); ++i) longest = std::max(longest, std::abs(times[i] - times[i - 1]));
  const double mean = std::abs(times.back() - times[1]) / static_cast<double>(times.size() - 2);
  const double first = times[1] - times[0];
  // A long wait before the second sample is usual, and a long way back is not.
  if (first > 0 ? first <= std::max({longest_way_back, longest, usual_steps * mean}) : -first <= 2 * mean) return;
  data.notes.push_back(fmt::format("the time at {} lies {} s {} the next one; if that row is stale, remove it",
                                   data.place_of(0), number_text(std::abs(first)), first > 0 ? "before" : "after"));
}

}  // namespace

void read_epoch_clock(std::vector<double>& times, double& factor, std::vector<std::string>& notes) {
  struct EpochUnit {
    double seconds;
    const char* name;
  };
  // From 1973 to 2286.
  constexpr double earliest = 1e8;
  constexpr double latest = 1e10;
  // The first time may be stale.
  const std::size_t first = times.size() > 2 ? 1 : 0;
  const double start = times[first];
  // Milliseconds since power-on get as large as seconds since 1970, but no pad takes two samples in one.
  const bool is_slow = times.back() - start < 0.5 * static_cast<double>(times.size() - 1 - first);
  if (start >= earliest && start < latest && is_slow && factor != 1) {
    notes.emplace_back("T was read as seconds since 1970");
    factor = 1;
  }
  for (const EpochUnit unit : {EpochUnit{1e-3, "milliseconds"}, {1e-6, "microseconds"}, {1e-9, "nanoseconds"}}) {
    if (start * unit.seconds < earliest || start * unit.seconds >= latest) continue;
    if (factor != unit.seconds) notes.push_back(fmt::format("T was read as {} since 1970", unit.name));
    factor = unit.seconds;
    const double origin = times.front();
    for (double& time : times) time -= origin;
  }
}

void unwrap_clock(std::vector<double>& times, PenData& data) {
  const auto [least, greatest] = std::ranges::minmax(times);
  // A minute, a day, and counters of 8 to 32 bits; each in milliseconds, and most of them in seconds too.
  for (const double range : {60.0, 65.536, 256.0, 60e3, 65536.0, 86400.0, 0x1p32 / 1000, 0x1p24, 86400e3, 0x1p32}) {
    if (greatest >= range || least < -range / 2 || greatest - least >= range) continue;
    // With a longer step, one of these clocks could be taken for the next.
    const double longest_step = range == 256 ? 32 : range / 16;
    double passed = 0;
    double first_step = 0;
    std::size_t first = 0;
    for (std::size_t i = 1; i < times.size(); ++i) {
      const double step = times[i] + range - (times[i - 1] - passed);
      // A clock that falls to just where it began, and not by its usual step, has more likely started anew.
      const bool starts_anew = times[i] == times[0] && i > 1 && std::abs(step - (times[i - 1] - times[i - 2])) > 1e-9;
      if (step <= longest_step && !starts_anew) {
        passed += range;
        if (first == 0) std::tie(first, first_step) = std::pair(i, step);
      }
      times[i] += passed;
    }
    if (first == 0) continue;
    data.notes.push_back(
        fmt::format("the clock runs over at {:.10g}, first at {}; it was made to count on, by a step of {:.6g} there",
                    range, data.place_of(first), first_step));
    return;
  }
}

std::vector<std::size_t> clock_restarts(std::span<const double> times) {
  constexpr std::size_t shortest_capture = 8;
  std::vector<std::size_t> rows;
  std::size_t start = 0;
  for (std::size_t i = 1; i < times.size(); ++i) {
    const bool is_back_at_start = i - start >= shortest_capture && times[i] < times[i - 1] && times[i] <= times[start];
    if (is_back_at_start || times[i - 1] - times[i] >= longest_way_back) rows.push_back(start = i);
  }
  return rows;
}

void steady_clock(PenData& data) {
  note_stale_start(data);
  const std::vector<std::size_t> restarts = clock_restarts(data.values(channel::T));
  for (const std::size_t id : {channel::T, channel::DT}) {
    std::optional<PenColumn>& column = data.columns[id];
    if (!column || column->raw) continue;
    std::vector<double>& values = column->values;
    std::size_t held = 0;
    std::size_t first = 0;
    double owed = 0;  // by which the intervals so far lie behind the held clock
    for (std::size_t i = 1; i < values.size(); ++i) {
      if (std::ranges::binary_search(restarts, i)) continue;
      const double still = id == channel::T ? values[i - 1] : 0;
      const double behind = still - (values[i] - owed);
      if (behind >= longest_way_back) break;
      if (id == channel::DT) {
        values[i] -= owed;
        owed = std::max(behind, 0.0);
      }
      if (behind <= 0) continue;
      values[i] = still;
      if (held++ == 0) first = i;
    }
    if (held == 0) continue;
    data.notes.push_back(fmt::format("the clock goes back on {}, first at {}; it was held at its last value",
                                     count_of(held, "sample"), data.place_of(first)));
  }
}

void give_rate(PenData& data, double rate) {
  if (data.columns[channel::T] || data.columns[channel::DT]) {
    throw RunError(data.name + " has times of its own, and a rate is for pen data that has none");
  }
  std::vector<double>& times = data.columns[channel::T].emplace().values;
  for (std::size_t i = 0; i < data.rows(); ++i) times.push_back(static_cast<double>(i) / rate);
  data.assumed_channels |= time_channels;
  data.assumptions.push_back(
      {PenAssumption::Kind::rate,
       fmt::format("no times were read from the pen data, and its rate was given as {} samples/s", number_text(rate))});
  data.notes.push_back(
      fmt::format("no times were read, so they were made from the given rate of {} samples/s", number_text(rate)));
}

}  // namespace sigconform
