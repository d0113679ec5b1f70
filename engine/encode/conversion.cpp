#include "engine/encode/conversion.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/encode/refusals.h"
#include "engine/pen_data/tip_state.h"

namespace sigconform {
namespace {

constexpr std::uint8_t default_window = 3;

void apply_details(Signature& signature, const EncodeSettings& settings, const std::string& name, EncodeNotes& notes) {
  signature.capture = settings.capture.value_or(signature.capture);
  signature.technology = settings.technology.value_or(signature.technology);
  if (settings.device) std::tie(signature.device_vendor, signature.device_type) = *settings.device;
  signature.quality = settings.quality.value_or(signature.quality);
  if (settings.extended) signature.extended = settings.extended;
  if (signature.extended && signature.extended->empty()) signature.extended.reset();
  signature.container = settings.container.value_or(signature.container);
  if (signature.container == Container::ppmd_zip) signature.container = Container::ppmd_7z;
  if (signature.container == Container::lzma_zip) signature.container = Container::lzma_7z;
  if (has_general_header(settings.format)) {
    refuse_bad_details(signature, name);
    return;
  }
  std::vector<std::string> dropped;
  if (std::exchange(signature.capture, {}) != StoredTime{}) dropped.emplace_back("capture time");
  if (std::exchange(signature.technology, 0) != 0) dropped.emplace_back("device technology");
  if (signature.device_vendor != 0 || signature.device_type != 0) dropped.emplace_back("device identifiers");
  signature.device_vendor = signature.device_type = 0;
  if (!std::exchange(signature.quality, {}).empty()) dropped.emplace_back("quality blocks");
  if (dropped.empty()) return;
  notes.push_back(fmt::format("dropped what the {} format has no field for: {}", format_info(settings.format).name,
                              join(dropped, ", ")));
}

void reduce_to_processed_channels(Recording& recording, EncodeNotes& notes) {
  spell_out_time_and_constants(recording);
  std::vector<std::string> dropped;
  bool had_ranges = false;
  for (std::size_t id = 0; id < channel_count; ++id) {
    std::optional<RealChannel>& real = recording.channels[id];
    if (!real) continue;
    had_ranges = had_ranges || real->range.least || real->range.greatest;
    real->range = {};
    if (id == channel::X || id == channel::Y || id == channel::T || id == channel::F || id == channel::S) continue;
    dropped.emplace_back(all_channels[id].name);
    real.reset();
  }
  if (had_ranges) dropped.emplace_back("device ranges");
  if (!dropped.empty()) notes.push_back("dropped what the processed format has no field for: " + join(dropped, ", "));
}

void apply_channel_settings(Recording& recording, const EncodeSettings& settings, EncodeNotes& notes) {
  if (settings.uniform) make_uniform(recording, settings.rate, notes);
  if (holds_events(settings.format)) reduce_to_processed_channels(recording, notes);
  for (std::size_t id = 0; id < channel_count; ++id) {
    std::optional<RealChannel>& real = recording.channels[id];
    const std::string_view name = all_channels[id].name;
    if (settings.scales[id] && !real) throw RunError(fmt::format("--scale: the record will have no channel {}", name));
    if (!settings.ranges[id]) continue;
    if (!real) throw RunError(fmt::format("--range: the record will have no channel {}", name));
    const bool no_field =
        holds_events(settings.format) || real->constant || (id == channel::T && t_is_interval(settings.format));
    if (no_field && settings.ranges[id]->least) {
      throw RunError(fmt::format("--range: {} has none in this {} record", name, format_info(settings.format).name));
    }
    real->range = *settings.ranges[id];
    real->range_required = true;
  }
}

void use_plain_state(Recording& recording, EncodeNotes& notes) {
  if (!recording.channels[channel::S]) return;
  std::vector<double>& state = recording.channels[channel::S]->values;
  std::size_t kept = 0;
  if (recording.contact.empty()) kept = unmark_landings(state, recording.force());
  for (std::size_t i = 0; i < recording.contact.size(); ++i) {
    const Contact contact = recording.contact[i];
    const bool shows_lift = starts_stroke(contact) && i > 0 && state[i - 1] != 0;
    state[i] = contact != Contact::air && !shows_lift ? 1 : 0;
    kept += shows_lift ? 1 : 0;
  }
  if (kept == 0) return;
  notes.push_back(fmt::format("S stays 0 on {} where the pen lands, as no sample in the air shows the lift before",
                              count_of(kept, "sample")));
}

void derive_events(Signature& signature, const EncodeSettings& settings, const Recording& recording,
                   EncodeNotes& notes) {
  signature.window = settings.window.value_or(default_window);
  fill_dynamics(signature, recording.contact);
  if (signature.events.empty())
    throw RunError(recording.places.name + ": the pen never touches, so there are no events");
  if (!signature.channels[channel::F] && !signature.channels[channel::S]) {
    notes.emplace_back("with neither F nor S, all samples count as one stroke");
  }
  notes.push_back(fmt::format("kept {} in place of {}", count_of(signature.events.size(), "event"),
                              count_of(signature.sample_count(), "sample")));
}

/// Replaces the signature's channels.
void store_recording(Recording recording, Signature& signature, const EncodeSettings& settings, EncodeNotes& notes) {
  apply_channel_settings(recording, settings, notes);
  refuse_bad_recording(recording, settings.format);
  if (!s_marks_landing(settings.format)) use_plain_state(recording, notes);
  signature.channels = {};
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (recording.channels[id]) {
      signature.channels[id] = quantise(recording, id, settings.format, settings.scales[id], notes);
    }
  }
  refuse_bad_values(signature, settings.format, recording.places);
  fill_statistics(signature);
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (!recording.channels[id]) continue;
    if (!recording.channels[id]->mean) signature.channels[id]->mean.reset();
    if (!recording.channels[id]->deviation) signature.channels[id]->deviation.reset();
  }
  if (holds_events(settings.format)) derive_events(signature, settings, recording, notes);
}

bool keeps_stored_values(Format from, const EncodeSettings& settings) {
  const auto is_time_series = [](Format format) { return has_general_header(format) && !holds_events(format); };
  const auto is_set = [](const auto& setting) { return setting.has_value(); };
  return (from == settings.format || (is_time_series(from) && is_time_series(settings.format))) && !settings.uniform &&
         std::none_of(settings.scales.begin(), settings.scales.end(), is_set) &&
         std::none_of(settings.ranges.begin(), settings.ranges.end(), is_set);
}

void convert_signature(Signature& signature, Format from, const EncodeSettings& settings, const SamplePlaces& places,
                       EncodeNotes& notes) {
  apply_details(signature, settings, places.name, notes);
  if (holds_events(from)) return;
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (signature.channels[id] && std::exchange(signature.channels[id]->reserved, false)) {
      notes.push_back(fmt::format("cleared the reserved bit of {}", all_channels[id].name));
    }
  }
  refuse_bad_values(signature, Format::full, places);
  if (!keeps_stored_values(from, settings)) {
    store_recording(recording_of(signature, from, places, notes), signature, settings, notes);
    return;
  }
  EncodeNotes unused;
  refuse_bad_recording(recording_of(signature, from, places, unused), settings.format);
  refuse_bad_values(signature, settings.format, places);
}

void apply_statistics(Signature& signature, bool wanted) {
  if (wanted) {
    fill_statistics(signature);
    return;
  }
  for (std::optional<StoredChannel>& stored : signature.channels) {
    if (stored) stored->mean = stored->deviation = std::nullopt;
  }
}

void apply_sample_limits(SignatureRecord& record, const EncodeSettings& settings, EncodeNotes& notes) {
  if (settings.sample_limits) std::tie(record.least_samples, record.greatest_samples) = *settings.sample_limits;
  if (format_info(record.format).sample_limits == SampleLimits::none &&
      std::exchange(record.greatest_samples, std::nullopt)) {
    notes.emplace_back("dropped the limits on the number of samples, which only the compact formats have");
    record.least_samples = 0;
  }
  if (format_info(record.format).sample_limits != SampleLimits::least_and_greatest &&
      std::exchange(record.least_samples, 0) != 0) {
    notes.emplace_back("dropped the least number of samples, which the 2007 edition has no field for");
  }
}

Conversion finish_conversion(SignatureRecord record, const EncodeSettings& settings, const std::string& name,
                             EncodeNotes notes) {
  if (settings.window && (!holds_events(settings.format) || *settings.window % 2 == 0)) {
    throw RunError("--window is an odd number, and is for --to processed");
  }
  record.format = settings.format;
  apply_sample_limits(record, settings, notes);
  for (Signature& signature : record.representations) {
    if (settings.statistics) apply_statistics(signature, *settings.statistics);
  }
  correct_statistics(record, notes);
  WrittenRecord written = write_record(record);
  refuse_bad_sizes(record, written, name);
  return {std::move(record), std::move(written), std::move(notes)};
}

}  // namespace

Conversion convert_pen_data(PenData data, const EncodeSettings& settings) {
  const std::string name = data.name;
  if (settings.representation.value_or(1) != 1) throw RunError(name + ": pen data holds only 1 representation");
  EncodeNotes notes = data.notes;
  const std::string reading_notes = join(data.reading_notes(), "; ");
  const bool lacks_basics = !data.columns[channel::X] || !data.columns[channel::Y] ||
                            !(data.columns[channel::T] || data.columns[channel::DT] || settings.uniform);
  const std::string unread = lacks_basics ? data.unread_columns : "";
  SignatureRecord record;
  Signature& signature = record.representations.emplace_back();
  apply_details(signature, settings, name, notes);
  try {
    store_recording(recording_of(std::move(data)), signature, settings, notes);
  } catch (const RunError& error) {
    std::string message = error.what();
    if (!unread.empty())
      message += fmt::format(" (these columns were not read, and --columns can name them: {})", unread);
    if (!reading_notes.empty()) message += fmt::format(" (noted on reading it: {})", reading_notes);
    throw RunError(message);
  }
  return finish_conversion(std::move(record), settings, name, std::move(notes));
}

Conversion convert_record(const std::string& name, SignatureRecord input, const EncodeSettings& settings) {
  if (holds_events(input.format) && (!keeps_stored_values(input.format, settings) || settings.window)) {
    throw RunError(name +
                   ": a processed record holds events and no samples; it can only be copied, with --to processed");
  }
  const std::size_t count = input.representations.size();
  const std::size_t first = settings.representation.value_or(1);
  if (first < 1 || first > count) {
    throw RunError(fmt::format("{}: there is no representation {}; the record has {}", name, first, count));
  }
  EncodeNotes notes;
  if (count > 1 && settings.representation) {
    input.representations = {input.representations[first - 1]};
    notes.push_back(fmt::format("took representation {} of {}", first, count));
  } else if (count > 1 && !has_general_header(settings.format)) {
    throw RunError(
        fmt::format("{}: the record has {} representations, and the {} format holds one; choose it with "
                    "--representation",
                    name, count, format_info(settings.format).name));
  }
  for (std::size_t i = 0; i < input.representations.size(); ++i) {
    const std::string which = count > 1 ? fmt::format("representation {}", first + i) : "";
    EncodeNotes own;
    convert_signature(input.representations[i], input.format, settings,
                      {count > 1 ? fmt::format("{}: {}", name, which) : name}, own);
    for (const std::string& note : own) notes.push_back(count > 1 ? fmt::format("{}: {}", which, note) : note);
  }
  return finish_conversion(std::move(input), settings, name, std::move(notes));
}

}  // namespace sigconform
