#include "engine/encode/refusals.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <chrono>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

bool is_possible_time(const StoredTime& time) {
  const StoredTime unknown;
  // An unknown year may be a leap year, and an unknown month may have 31 days.
  const std::chrono::year year(time.year == unknown.year ? 0 : time.year % 400);
  const std::chrono::month month(time.month == unknown.month ? 1 : time.month);
  const std::chrono::day day(time.day == unknown.day ? 1 : time.day);
  return time.year != 0 && (year / month / day).ok() && (time.hour < 24 || time.hour == unknown.hour) &&
         (time.minute < 60 || time.minute == unknown.minute) && (time.second < 60 || time.second == unknown.second) &&
         (time.millisecond < 1000 || time.millisecond == unknown.millisecond);
}

void refuse_outside_range(const Recording& recording, std::size_t id) {
  const RealChannel& real = *recording.channels[id];
  const std::string_view name = all_channels[id].name;
  const double least = real.range.least.value_or(-HUGE_VAL);
  const double greatest = real.range.greatest.value_or(HUGE_VAL);
  const std::string advice = fmt::format("give the true one with --range, or --range {}=none", name);
  if (least > greatest) {
    throw RunError(fmt::format("{}: the range of {} is reversed; {}", recording.places.name, name, advice));
  }
  for (std::size_t i = 0; i < real.values.size() && !real.detrended; ++i) {
    if (real.values[i] >= least - real.noise && real.values[i] <= greatest + real.noise) continue;
    throw RunError(fmt::format("{}: {} is {}, outside its range of {} to {}; {}", recording.places.of(i), name,
                               number_text(real.values[i]), number_text(least), number_text(greatest), advice));
  }
}

}  // namespace

void refuse_bad_details(const Signature& signature, const std::string& name) {
  const auto refuse = [&](const std::string& cause) { throw RunError(name + ": " + cause); };
  const StoredTime& time = signature.capture;
  if (!is_possible_time(time)) {
    refuse(
        fmt::format("there is no such capture time as {:04}-{:02}-{:02} {:02}:{:02}:{:02}.{:03}; give a true one with "
                    "--capture-time, or --capture-time unknown",
                    time.year, time.month, time.day, time.hour, time.minute, time.second, time.millisecond));
  }
  if (signature.technology > 8 || std::popcount(signature.technology) > 1) {
    refuse(fmt::format("there is no device technology {}; give one with --technology", signature.technology));
  }
  if (signature.device_vendor == 0 && signature.device_type != 0) {
    refuse("a device type needs a vendor; give both with --device, or --device 0:0");
  }
  if (signature.quality.size() > 0xFF) refuse("at most 255 quality blocks fit");
  for (const StoredQuality& block : signature.quality) {
    if (block.score <= 100 || block.score == 0xFF) continue;
    refuse(fmt::format("the quality score {} is not 0 to 100, or 255; give another with --quality", block.score));
  }
}

void refuse_bad_recording(const Recording& recording, Format format) {
  const auto has = [&](std::size_t id) { return recording.channels[id].has_value(); };
  const std::string& name = recording.places.name;
  if (!has(channel::T) && !has(channel::DT)) {
    throw RunError(name + ": there is neither T nor DT; name a time column, or give the sampling rate with --rate");
  }
  if (format_info(format).position == Position::required && !(has(channel::X) && has(channel::Y))) {
    throw RunError(fmt::format("{}: the {} format needs X and Y", name, format_info(format).name));
  }
  bool has_another = false;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!has(id)) continue;
    has_another = has_another || (id != channel::T && id != channel::DT);
    refuse_outside_range(recording, id);
  }
  if (!has_another) throw RunError(name + ": a record needs a channel other than T and DT");
  if (!has(channel::T)) return;
  const std::vector<double>& times = recording.channels[channel::T]->values;
  const auto fall = static_cast<std::size_t>(std::is_sorted_until(times.begin(), times.end()) - times.begin());
  if (fall == times.size()) return;
  throw RunError(fmt::format("{}: T falls by {}; time cannot run backward", recording.places.of(fall),
                             number_text(times[fall - 1] - times[fall])));
}

void refuse_bad_values(const Signature& signature, Format format, const SamplePlaces& places) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!signature.channels[id]) continue;
    const std::vector<std::int32_t>& values = signature.channels[id]->values;
    const std::int32_t greatest = id == channel::S ? 1 : 0xFFFF;
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (values[i] < 0 || values[i] > greatest) {
        throw RunError(fmt::format("{}: {} is stored as {}; allowed are 0 to {}", places.of(i), all_channels[id].name,
                                   values[i], greatest));
      }
      const std::int32_t jump = i > 0 ? values[i] - values[i - 1] : 0;
      if (!holds_differences(format) || (jump >= -32768 && jump <= 32767)) continue;
      throw RunError(
          fmt::format("{}: {} changes by {} steps, and a compressed record holds -32768 to 32767; choose a "
                      "coarser --scale",
                      places.of(i), all_channels[id].name, jump));
    }
  }
}

void refuse_bad_sizes(const SignatureRecord& record, const WrittenRecord& written, const std::string& name) {
  const auto at_most = [&](std::size_t size, std::size_t greatest, std::string_view what) {
    if (size <= greatest) return;
    throw RunError(fmt::format("{}: {} {} do not fit; the {} format holds {}", name, size, what,
                               format_info(record.format).name, greatest));
  };
  for (const Signature& signature : record.representations) {
    at_most(signature.sample_count(), 0xFFFFFF, "samples");
    if (signature.extended) at_most(signature.extended->size(), 0xFFFF, "bytes of extended data");
  }
  for (const FieldPlace& place : written.record.places) {
    if (place.name == "representation.compressed_data") at_most(place.size, 0xFFFFFF, "bytes of compressed data");
    if (place.name == "block.length") {
      at_most(written.record.bytes.size() - place.offset - place.size, 0xFFFF, "bytes of samples and extended data");
    }
  }
  if (record.greatest_samples && *record.greatest_samples < record.least_samples) {
    throw RunError(name + ": the greatest number of samples is below the least; give both with --sample-limits");
  }
  constexpr std::size_t shortest_record = 0x32;
  constexpr std::size_t shortest_representation = 0x1D;
  if (!has_general_header(record.format) || holds_events(record.format)) return;
  bool too_short = written.record.bytes.size() < shortest_record;
  for (const FieldPlace& place : written.record.places) {
    too_short = too_short || (place.name == "representation.length" &&
                              big_endian_at(written.record.bytes, place.offset, place.size) < shortest_representation);
  }
  if (too_short) throw RunError(name + ": there are too few samples for the least length that Annex A allows");
}

}  // namespace sigconform
