#include "engine/pen_data/clock.h"

#include <fmt/format.h>

#include "engine/base/text.h"

namespace sigconform {

void read_epoch_clock(std::vector<double>& times, double& factor, std::vector<std::string>& notes) {
  struct EpochUnit {
    double seconds;
    const char* name;
  };
  // From 1973 to 2286.
  constexpr double earliest = 1e8;
  constexpr double latest = 1e10;
  const double start = times.front();
  // Milliseconds since power-on get as large as seconds since 1970, but no pad takes two samples in one.
  const bool is_slow = times.back() - start < 0.5 * static_cast<double>(times.size() - 1);
  if (start >= earliest && start < latest && is_slow && factor != 1) {
    notes.emplace_back("T was read as seconds since 1970");
    factor = 1;
  }
  for (const EpochUnit unit : {EpochUnit{1e-3, "milliseconds"}, {1e-6, "microseconds"}, {1e-9, "nanoseconds"}}) {
    if (start * unit.seconds < earliest || start * unit.seconds >= latest) continue;
    if (factor != unit.seconds) notes.push_back(fmt::format("T was read as {} since 1970", unit.name));
    factor = unit.seconds;
    for (double& time : times) time -= start;
  }
}

void steady_clock(PenData& data) {
  constexpr double longest_way_back = 0.5;
  for (const std::size_t id : {channel::T, channel::DT}) {
    std::optional<PenColumn>& column = data.columns[id];
    if (!column || column->raw) continue;
    std::vector<double>& values = column->values;
    std::size_t held = 0;
    std::size_t first = 0;
    double owed = 0;  // by which the intervals so far lie behind the held clock
    for (std::size_t i = 1; i < values.size(); ++i) {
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
  data.notes.push_back(
      fmt::format("it has no times, so they were made from the given rate of {} samples/s", number_text(rate)));
}

}  // namespace sigconform
