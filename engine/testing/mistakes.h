#pragma once

#include <algorithm>
#include <random>
#include <set>

#include "engine/encode/synthetic.h"
#include "engine/encode/writer.h"
#include "engine/testing/mistaken_encoder.h"

// For tests: which mistakes an encoder can make together, and records on which they have an effect.

namespace sigconform {

inline MistakeSet mistakes_possible_in(Format format) {
  using namespace mistake;
  constexpr MistakeSet anywhere = set_of(added_returns, utf8_text, line_break, little_endian, integer_scale, no_offset,
                                         mean_without_offset, samples_without_offset, deviation_with_offset);
  constexpr MistakeSet described =
      set_of(reversed_inclusion, swapped_range, range_without_offset, deviation_of_sample, truncated_statistics,
             wide_tip_state, tip_state_in_top_bit, unscaled_milliseconds);
  constexpr MistakeSet headed = set_of(no_terminators, little_endian_lengths, little_endian_samples, inverted_scale);
  constexpr MistakeSet counted = set_of(count_2_bytes, count_4_bytes);
  constexpr MistakeSet represented =
      set_of(record_length_without_header, record_length_of_rest, no_certification_flag, length_without_itself,
             length_without_header, zero_date, year_since_1900, day_before_month, no_milliseconds, no_quality_count,
             no_extended_length, extended_length_with_itself, scale_per_metre);
  constexpr MistakeSet compact = set_of(wide_attributes, wrong_block_tag, padded_length, bare_length);
  switch (format) {
    case Format::full:
      return anywhere | described | headed | counted | represented | set_of(channel_after_channel, count_of_bytes);
    case Format::compressed:
      return anywhere | described | headed | counted | represented |
             set_of(differences_without_offset, sample_after_sample);
    case Format::processed: return anywhere | headed | represented | set_of(count_of_bytes);
    case Format::full_2007:
      return anywhere | described | headed | counted |
             set_of(channel_after_channel, scale_per_millimetre, extended_flag_in_lowest_bit, unannounced_extended_data,
                    extended_data_without_length);
    case Format::compact: return anywhere | described | compact | set_of(scale_per_metre);
    case Format::compact_2007: break;
  }
  return anywhere | described | compact | set_of(scale_per_millimetre);
}

/// False where two mistakes are different ways to write one field, or one includes or undoes the other.
inline bool can_go_together(MistakeSet set) {
  using namespace mistake;
  // The data takes all that is left of the record, so it is known only by the wrong flag, and hides what follows it.
  if (has_mistake(set, extended_data_without_length) &&
      (!has_mistake(set, extended_flag_in_lowest_bit) || (set & set_of(line_break, added_returns)) != 0))
    return false;
  for (const MistakeSet rivals :
       {set_of(little_endian, little_endian_samples), set_of(little_endian, little_endian_lengths),
        set_of(record_length_without_header, record_length_of_rest),
        set_of(length_without_itself, length_without_header), set_of(zero_date, year_since_1900),
        set_of(inverted_scale, integer_scale), set_of(inverted_scale, scale_per_metre, scale_per_millimetre),
        set_of(zero_date, day_before_month), set_of(count_2_bytes, count_4_bytes),
        set_of(no_offset, samples_without_offset, range_without_offset),
        set_of(no_offset, samples_without_offset, mean_without_offset),
        set_of(extended_flag_in_lowest_bit, unannounced_extended_data), set_of(padded_length, bare_length),
        set_of(no_extended_length, extended_length_with_itself), set_of(deviation_of_sample, truncated_statistics)}) {
    if (std::popcount(set & rivals) > 1) return false;
  }
  return true;
}

/// A conforming record that follows from the seed, with what the mistakes need and without what they would lose.
inline SignatureRecord record_for_mistakes(Format format, MistakeSet set, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto wants = [&](auto... kinds) { return (set & set_of(kinds...)) != 0; };
  const auto chance = [&] { return random() % 2 == 0; };
  SyntheticOptions options{
      .seed = seed, .samples = 24 + random() % 60, .channels = {channel::X, channel::Y, channel::F}};
  options.channels.push_back(chance() ? channel::T : channel::DT);
  if (chance() || wants(mistake::wide_tip_state, mistake::tip_state_in_top_bit)) options.channels.push_back(channel::S);
  const std::array<std::vector<std::size_t>, 6> more{
      {{}, {}, {channel::Z}, {channel::VX, channel::VY}, {channel::TX, channel::TY}, {channel::A, channel::E}}};
  for (const std::size_t id : more[random() % more.size()]) options.channels.push_back(id);
  options.constant_dt = chance() && !wants(mistake::unscaled_milliseconds);
  options.ranges =
      chance() || wants(mistake::swapped_range, mistake::range_without_offset, mistake::samples_without_offset);
  options.statistics = chance() || wants(mistake::mean_without_offset, mistake::deviation_with_offset,
                                         mistake::deviation_of_sample, mistake::truncated_statistics);
  options.representations = 1 + random() % 2;
  // Rounding must show in two channels, and N - 1 does so only where N is small.
  if (wants(mistake::deviation_of_sample, mistake::truncated_statistics)) {
    options.samples = 24;
    options.channels.insert(options.channels.end(),
                            {channel::Z, channel::VX, channel::VY, channel::AX, channel::AY, channel::R});
  }
  SignatureRecord record = synthetic_record(format, options);
  if (chance()) record.greatest_samples = 200 + random() % 200;
  for (Signature& signature : record.representations) {
    signature.capture.year = static_cast<std::uint16_t>(2000 + random() % 40);
    signature.capture.day = static_cast<std::uint8_t>(1 + random() % 28);
    signature.capture.millisecond =
        wants(mistake::no_milliseconds) ? 0xFFFF : static_cast<std::uint16_t>(random() % 1000);
    if (wants(mistake::day_before_month)) signature.capture.day = static_cast<std::uint8_t>(13 + random() % 16);
    if (wants(mistake::zero_date)) signature.capture = {};
    signature.technology = static_cast<std::uint8_t>(random() % 3);
    if (chance()) signature.device_vendor = signature.device_type = static_cast<std::uint16_t>(1 + random() % 600);
    if (chance() && !wants(mistake::no_quality_count))
      signature.quality = {{static_cast<std::uint8_t>(random() % 101), 1, 2}};
    if (wants(mistake::extended_flag_in_lowest_bit, mistake::unannounced_extended_data) ||
        (chance() && !wants(mistake::no_extended_length))) {
      signature.extended = Bytes(1 + random() % 40, 0x5A);
    }
    signature.container = std::array{Container::gzip, Container::raw_deflate, Container::unix_compress}[seed % 3];
    for (std::size_t id = 0; id < channel_count; ++id) {
      if (!signature.channels[id] || !signature.channels[id]->scale ||
          !wants(mistake::integer_scale, mistake::inverted_scale, mistake::unscaled_milliseconds))
        continue;
      if ((id == channel::T || id == channel::DT) && wants(mistake::unscaled_milliseconds))
        signature.channels[id]->scale = scale_field(1000);
      // A whole number of steps for each millimetre, so that nothing is lost.
      const double unit = id <= channel::AY ? format_unit(format, id) : 1;
      signature.channels[id]->scale = scale_field(std::ceil(scale_value(*signature.channels[id]->scale) / unit) * unit);
    }
  }
  return record;
}

struct MistakenRecord {
  Bytes written;
  Bytes meant;
};

/// A record on which each of the mistakes changes some byte. Nothing if a number of tries find none.
inline std::optional<MistakenRecord> mistaken_record(Format format, MistakeSet set, std::uint64_t seed) {
  for (std::uint64_t attempt = 0; attempt < 20; ++attempt) {
    const SignatureRecord record = record_for_mistakes(format, set, seed * 20 + attempt);
    const Bytes written = MistakenEncoder(set).encode(record);
    bool each_shows = true;
    for_each_mistake(set, [&](mistake::Kind kind) {
      // A carriage return before the last line feed alone is part of the line break.
      const MistakeSet with = kind == mistake::added_returns ? set & ~set_of(mistake::line_break) : set;
      each_shows =
          each_shows && MistakenEncoder(with & ~set_of(kind)).encode(record) != MistakenEncoder(with).encode(record);
    });
    if (each_shows) return MistakenRecord{written, write_record(record).joined()};
  }
  return std::nullopt;
}

/// `size` mistakes that an encoder of the format can make together.
inline MistakeSet random_mistakes(Format format, int size, std::mt19937_64& random) {
  MistakeSet set = 0;
  while (std::popcount(set) < size) {
    const MistakeSet more = set | (mistakes_possible_in(format) & set_of(random() % mistake_ids.size()));
    if (can_go_together(more)) set = more;
  }
  return set;
}

inline std::set<std::string> ids_of(MistakeSet set) {
  std::set<std::string> ids;
  for_each_mistake(set, [&](mistake::Kind kind) { ids.emplace(mistake_ids[kind]); });
  return ids;
}

}  // namespace sigconform
