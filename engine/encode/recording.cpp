#include "engine/encode/recording.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numeric>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/pen_data/tip_state.h"

namespace sigconform {
namespace {

double rounding_noise(const std::vector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return 4 * std::numeric_limits<double>::epsilon() * largest;
}

/// Returns where it started.
double start_at_zero(std::vector<double>& times) {
  const double start = times.empty() ? 0 : times.front();
  for (double& time : times) time -= start;
  return start;
}

RealChannel real_channel(const StoredChannel& stored, Format format, std::size_t id) {
  RealChannel real{.values = {stored.values.begin(), stored.values.end()},
                   .raw = !stored.scale || (id == channel::S && !stored.constant),
                   .constant = stored.constant,
                   .detrended = stored.detrended,
                   .mean = stored.mean.has_value(),
                   .deviation = stored.deviation.has_value()};
  if (!real.raw) real.grid = scale_value(*stored.scale) / format_unit(format, id);
  const auto real_value = [&](double value) {
    return (value - static_cast<double>(value_bias(format, id))) / real.grid;
  };
  if (id == channel::T && t_is_interval(format)) {
    std::partial_sum(real.values.begin(), real.values.end(), real.values.begin());
  } else {
    if (stored.minimum) real.range.least = real_value(*stored.minimum);
    if (stored.maximum) real.range.greatest = real_value(*stored.maximum);
  }
  for (double& value : real.values) value = real_value(value);
  real.noise = rounding_noise(real.values);
  return real;
}

/// The time before each sample but the first.
std::vector<double> intervals_of(const Recording& recording) {
  const bool by_time = recording.channels[channel::T] && !recording.channels[channel::T]->constant;
  const std::optional<RealChannel>& time = recording.channels[by_time ? channel::T : channel::DT];
  std::vector<double> intervals;
  if (!time || time->raw) return intervals;
  for (std::size_t i = 1; i < recording.count; ++i) {
    intervals.push_back(time->constant ? 1 / time->grid : time->values[i] - (by_time ? time->values[i - 1] : 0));
  }
  return intervals;
}

}  // namespace

const std::vector<double>& Recording::force() const {
  static const std::vector<double> none;
  return channels[channel::F] ? channels[channel::F]->values : none;
}

Recording recording_of(PenData data) {
  Recording recording{.count = data.rows(), .contact = std::move(data.contact)};
  recording.places = {data.name, data.has_lines ? std::move(data.lines) : std::vector<std::size_t>()};
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!data.columns[id]) continue;
    PenColumn& column = *data.columns[id];
    RealChannel& real = recording.channels[id].emplace();
    real.values = std::move(column.values);
    real.raw = column.raw || id == channel::S;
    real.grid = 1 / column.unit;
    real.noise = rounding_noise(real.values);
    if (id == channel::T) start_at_zero(real.values);
  }
  return recording;
}

Recording recording_of(const Signature& signature, Format format, SamplePlaces places, EncodeNotes& notes) {
  Recording recording{std::move(places), signature.sample_count()};
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (signature.channels[id]) recording.channels[id] = real_channel(*signature.channels[id], format, id);
  }
  if (std::optional<RealChannel>& time = recording.channels[channel::T]) {
    const double start = start_at_zero(time->values);
    if (start != 0) {
      notes.push_back(fmt::format("T started at {}, and now starts at 0", number_text(start)));
      time->range.least.reset();
    }
  }
  if (!s_marks_landing(format) && recording.channels[channel::S]) {
    mark_landings(recording.channels[channel::S]->values, recording.force());
  }
  return recording;
}

void make_uniform(Recording& recording, std::optional<double> rate, EncodeNotes& notes) {
  const std::vector<double> intervals = intervals_of(recording);
  const double duration = std::accumulate(intervals.begin(), intervals.end(), 0.0);
  if (!rate && duration <= 0) {
    throw RunError(recording.places.name + ": --rate auto needs T or DT in real units, and time that passes");
  }
  const double asked = rate ? *rate : static_cast<double>(intervals.size()) / duration;
  const std::optional<std::uint16_t> field = scale_field(asked);
  if (!field) throw RunError(fmt::format("--rate: {} samples/s cannot be stored", number_text(asked)));
  const double stored = scale_value(*field);
  double drift = 0;
  double worst_drift = 0;
  for (std::size_t i = 0; i < intervals.size(); ++i) {
    if (std::abs(intervals[i] * stored - 1) > 0.01) {
      throw RunError(
          fmt::format("{}: this sample comes {} s after the one before, which is not within 1 % of {} "
                      "samples/s; leave out --rate",
                      recording.places.of(i + 1), number_text(intervals[i]), number_text(stored)));
    }
    drift += intervals[i] - 1 / stored;
    worst_drift = std::max(worst_drift, std::abs(drift));
  }
  if (worst_drift > 1e-6) {
    notes.push_back(fmt::format("a constant DT of 1/{} s moves the samples' times by up to {} s", number_text(stored),
                                number_text(worst_drift)));
  } else if (intervals.empty() && (recording.channels[channel::T] || recording.channels[channel::DT])) {
    notes.emplace_back("dropped the input's times for a constant DT");
  }
  recording.channels[channel::T].reset();
  recording.channels[channel::DT] = RealChannel{.constant = true, .grid = stored};
}

void spell_out_time_and_constants(Recording& recording) {
  for (std::optional<RealChannel>& real : recording.channels) {
    if (!real || !real->constant) continue;
    real->values.assign(recording.count, 1 / real->grid);
    real->constant = false;
  }
  std::optional<RealChannel>& time = recording.channels[channel::T];
  if (time || !recording.channels[channel::DT]) return;
  time = std::exchange(recording.channels[channel::DT], std::nullopt);
  std::partial_sum(time->values.begin(), time->values.end(), time->values.begin());
  time->noise = rounding_noise(time->values) * static_cast<double>(recording.count);
  time->range = {};
  start_at_zero(time->values);
}

}  // namespace sigconform
