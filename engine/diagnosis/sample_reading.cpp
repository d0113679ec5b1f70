#include "engine/diagnosis/sample_reading.h"

#include <algorithm>
#include <utility>

#include "engine/decode/headers.h"
#include "engine/diagnosis/roughness.h"

namespace sigconform {
namespace {

// With fewer samples, an arrangement can look smooth by chance.
constexpr std::size_t least_telling_count = 6;

bool has_varying_state(const Transcript& transcript) {
  return std::any_of(transcript.channels.begin(), transcript.channels.end(),
                     [](const ReadChannel& read) { return read.id == channel::S && !read.constant; });
}

/// The mistakes of arrangement that the format leaves room for.
MistakeSet possible_arrangements(Format format) {
  if (has_byte_values(format)) return 0;
  switch (format_info(format).body) {
    case Body::samples: return set_of(mistake::little_endian_samples, mistake::channel_after_channel);
    case Body::differences:
      return set_of(mistake::little_endian_samples, mistake::sample_after_sample, mistake::differences_without_offset);
    case Body::events: break;
  }
  return set_of(mistake::little_endian_samples);
}

/// The readings of one layout all compare the same few arrangements.
std::size_t known_roughness(Transcript& transcript, MistakeSet arrangement, std::size_t enough) {
  for (const KnownRoughness& known : transcript.roughness) {
    if (known.arrangement == arrangement && (known.is_whole || known.bits > enough)) return known.bits;
  }
  const std::size_t bits = roughness(transcript, Arrangement::of(arrangement), enough);
  transcript.roughness.push_back({arrangement, bits, bits <= enough});
  return bits;
}

/// The arrangement must be about the smoothest, and each mistake in it must make the samples smoother.
bool is_likely_arrangement(const Trial& trial, Transcript& transcript) {
  const MistakeSet possible = possible_arrangements(transcript.format);
  if (possible == 0) return true;
  const MistakeSet claimed = trial.made_of(possible);
  const MistakeSet state = trial.made_of(set_of(mistake::wide_tip_state));
  const MistakeSet own = claimed | (trial.made(mistake::little_endian) ? set_of(mistake::little_endian_samples) : 0);
  const bool telling = transcript.signatures.front().count >= least_telling_count;
  if (claimed != 0 && !telling) return false;
  const std::size_t own_bits = known_roughness(transcript, own | state, SIZE_MAX);
  for (MistakeSet change = possible; change != 0; change = (change - 1) & possible) {
    const std::size_t other_bits = known_roughness(transcript, (own ^ change) | state, own_bits);
    if (telling && is_far_smoother(other_bits, own_bits)) return false;
    if ((change & ~claimed) == 0 && other_bits <= own_bits) return false;
  }
  // A 2007 record states no length. Cut short at the right byte, it would fit a count of 2 bytes.
  if (has_general_header(transcript.format) || !trial.made(mistake::count_2_bytes)) return true;
  return telling && own_bits < roughness(transcript, Arrangement::of(state), own_bits, 1);
}

std::uint32_t written_value(const std::uint8_t* at, std::size_t width, bool reversed) {
  return width == 1 ? at[0] : static_cast<std::uint32_t>(pair_at(at, reversed));
}

/// Calls `next` for each value in turn. False if one does not fit a byte where it must.
template <typename Next>
bool store_column(std::uint8_t* to, const Column& column, Next next) {
  std::uint32_t all_bits = 0;
  const std::size_t stride = column.stride;
  const std::uint8_t* const end = to + column.count * stride;
  if (column.width == 1) {
    for (; to != end; to += stride) {
      const std::uint32_t value = next();
      all_bits |= value;
      to[0] = static_cast<std::uint8_t>(value);
    }
    return all_bits <= 0xFF;
  }
  for (; to != end; to += stride) {
    const std::uint32_t value = next();
    to[0] = static_cast<std::uint8_t>(value >> 8U);
    to[1] = static_cast<std::uint8_t>(value);
  }
  return true;
}

template <bool Reversed>
void copy_pairs(const std::uint8_t* from, std::size_t from_stride, std::uint8_t* to, std::size_t to_stride,
                std::size_t count) {
#pragma GCC unroll 4
  for (std::size_t i = 0; i < count; ++i) {
    std::uint16_t stored = two_bytes_at(from + i * from_stride, std::endian::native);
    if (Reversed) stored = __builtin_bswap16(stored);
    std::memcpy(to + i * to_stride, &stored, sizeof stored);
  }
}

bool copy_column(const std::uint8_t* from, const WrittenColumn& written, bool reversed, std::uint8_t* to,
                 const Column& column) {
  if (written.width == 2 && column.width == 2) {
    (reversed ? copy_pairs<true> : copy_pairs<false>)(from, written.stride, to, column.stride, column.count);
    return true;
  }
  std::size_t at = 0;
  return store_column(to, column, [&, stride = written.stride, width = written.width] {
    return written_value(from + std::exchange(at, at + stride), width, reversed);
  });
}

bool sum_column(const std::uint8_t* from, const WrittenColumn& written, const Arrangement& arrangement,
                std::uint8_t* to, ReadValues& values) {
  const std::int64_t first = written_value(from, written.width, arrangement.reversed);
  const std::uint32_t missing_offset = arrangement.plain_differences ? 0x8000 : 0;
  std::int64_t rise = 0;
  std::int64_t least = 0;
  std::int64_t greatest = 0;
  std::size_t index = 0;
  const bool fits = store_column(to, values.column, [&] {
    if (index++ != 0) {
      const std::uint32_t stored =
          written_value(from + (written.offset_of(index - 1) - written.start), 2, arrangement.reversed);
      rise += std::int64_t{stored ^ missing_offset} - 32768;
    }
    least = std::min(least, rise);
    greatest = std::max(greatest, rise);
    return static_cast<std::uint32_t>(first + rise);
  });
  const auto overflows = [&](std::int64_t start) { return start + least < 0 || start + greatest > 0xFFFF; };
  values.sums_overflow = {overflows(first), overflows(first ^ 0x8000)};
  return fits;
}

std::uint8_t* writable(Transcript& transcript, const Column& column) {
  return transcript.samples.data() + (column.data - transcript.samples.data());
}

std::size_t meant_sample_size(const Transcript& transcript, const ReadSignature& signature) {
  if (holds_events(transcript.format)) return event_size;
  std::size_t size = 0;
  for (std::size_t i = signature.first_channel; i < signature.last_channel; ++i) {
    if (!transcript.channels[i].constant) size += value_width(transcript.format, transcript.channels[i].id);
  }
  return size;
}

/// False if a value of S does not fit its byte.
bool rearrange(Transcript& transcript, const ReadSignature& signature, const Arrangement& arrangement) {
  if (signature.samples_size == 0) return true;
  bool fits = true;
  std::uint8_t* to = transcript.samples.data() + signature.samples_offset;
  const bool differences = holds_differences(transcript.format);
  const bool in_place = !differences && !arrangement.transposed && signature.written.size() == signature.samples_size;
  if (in_place) std::copy(signature.written.begin(), signature.written.end(), to);
  for (const WrittenColumn& written : WrittenColumns(transcript, signature, arrangement)) {
    ReadValues& values = transcript.values[written.channel];
    values.column = {
        .data = to,
        .count = signature.count,
        .stride = static_cast<std::uint32_t>(signature.samples_size / signature.count),
        .offset = static_cast<std::uint32_t>(to - transcript.samples.data()),
        .width = static_cast<std::uint8_t>(value_width(transcript.format, transcript.channels[written.channel].id)),
        .presence = Presence::read};
    const std::uint8_t* const from = signature.written.data() + written.start;
    if (differences) {
      fits = sum_column(from, written, arrangement, to, values) && fits;
    } else if (!in_place || (arrangement.reversed && written.width == 2)) {
      fits = copy_column(from, written, arrangement.reversed, to, values.column) && fits;
    }
    to += values.column.width;
  }
  return fits;
}

void measure_values(Transcript& transcript) {
  Channels& channels = transcript.channels_to_measure;
  ChannelStats stats;
  for (const ReadSignature& signature : transcript.signatures) {
    for (Channel& each : channels) each.values.count = 0;
    const std::size_t first = signature.first_channel;
    for (std::size_t i = first; i < signature.last_channel; ++i)
      channels[i - first].values = transcript.values[i].column;
    measure_channels(channels, stats);
    for (std::size_t i = first; i < signature.last_channel; ++i) transcript.values[i].stats = stats[i - first];
  }
}

/// S is 0 or 1 throughout, or 0 or 0x80 throughout.
bool read_tip_states(Trial& trial, Transcript& transcript) {
  for (std::size_t i = 0; i < transcript.channels.size(); ++i) {
    ReadValues& values = transcript.values[i];
    if (transcript.channels[i].id != channel::S || values.stats.greatest <= 0) continue;
    const bool top_bit = values.stats.greatest == 0x80 && values.stats.sum_of_squares == 0x80 * values.stats.sum;
    const bool sound = (top_bit || values.stats.greatest == 1) && trial.agrees(mistake::tip_state_in_top_bit, top_bit);
    if (!trial.bears(sound, other_fault::tip_state)) return false;
    if (!top_bit || !sound) continue;
    std::uint8_t* const data = writable(transcript, values.column);
    for (std::size_t k = 0; k < values.column.count; ++k) data[k * values.column.stride] >>= 7U;
    values.stats = measure_column(values.column);
  }
  return true;
}

/// A guess goes on without the samples, unless it has mistakes that only they could bear out.
bool leave_unread(Trial& trial, Transcript& transcript) {
  MistakeSet needing_samples = possible_arrangements(transcript.format) | set_of(mistake::wide_tip_state);
  if (!holds_differences(transcript.format)) needing_samples |= set_of(mistake::count_2_bytes, mistake::count_4_bytes);
  transcript.values.assign(transcript.channels.size(), {});
  return trial.made_of(needing_samples) == 0 && trial.bears(false, other_fault::unreadable_samples);
}

}  // namespace

Arrangement Arrangement::of(MistakeSet mistakes) {
  return {.reversed = (mistakes & set_of(mistake::little_endian, mistake::little_endian_samples)) != 0,
          .transposed = (mistakes & set_of(mistake::channel_after_channel, mistake::sample_after_sample)) != 0,
          .plain_differences = has_mistake(mistakes, mistake::differences_without_offset),
          .wide_state = has_mistake(mistakes, mistake::wide_tip_state)};
}

WrittenColumns::WrittenColumns(const Transcript& transcript, const ReadSignature& signature,
                               const Arrangement& arrangement) {
  if (signature.count == 0) return;
  const bool differences = holds_differences(transcript.format);
  const bool apart = differences != arrangement.transposed;
  std::size_t first_size = 0;  // of the first sample
  std::size_t later_size = 0;
  for (std::size_t i = signature.first_channel; i < signature.last_channel; ++i) {
    const ReadChannel& read = transcript.channels[i];
    if (read.constant) continue;
    const std::size_t width =
        read.id == channel::S && arrangement.wide_state ? 2 : value_width(transcript.format, read.id);
    const std::size_t later_width = differences ? 2 : width;
    const std::size_t start = first_size + (apart ? later_size * (signature.count - 1) : 0);
    columns_[count_++] = {i, start, width, later_width, apart ? start + width : later_size};
    first_size += width;
    later_size += later_width;
  }
  if (holds_events(transcript.format)) first_size = later_size = event_size;
  bytes_ = first_size + later_size * (signature.count - 1);
  for (std::size_t i = 0; i < count_ && !apart; ++i) {
    columns_[i].stride = later_size;
    columns_[i].second += first_size;
  }
}

bool read_samples(Trial& trial, Transcript& transcript) {
  if (trial.assumptions().has_fault(other_fault::unreadable_samples) && has_parameters(transcript.format))
    return leave_unread(trial, transcript);
  if (has_varying_state(transcript)) trial.makes(mistake::wide_tip_state);
  for_each_mistake(possible_arrangements(transcript.format), [&](mistake::Kind kind) {
    if (kind != mistake::little_endian_samples || !trial.made(mistake::little_endian)) trial.makes(kind);
  });
  const Arrangement arrangement = Arrangement::of(trial.assumptions().made);
  std::size_t total = 0;
  for (ReadSignature& signature : transcript.signatures) {
    const std::size_t needed = WrittenColumns(transcript, signature, arrangement).bytes();
    // One damaged bit can include a channel that is not there, whose preamble takes the first byte of the count.
    const bool lacks_channel =
        !signature.written.empty() && signature.written.size() + 2 * std::size_t{signature.count} <= needed + 1;
    if (lacks_channel && trial.made(mistake::count_2_bytes)) return false;
    if (needed != signature.written.size()) return leave_unread(trial, transcript);
    signature.samples_offset = total;
    signature.samples_size = meant_sample_size(transcript, signature) * signature.count;
    total += signature.samples_size;
  }
  const bool likely = is_likely_arrangement(trial, transcript);
  const bool as_standard = !arrangement.reversed && !arrangement.transposed && !arrangement.plain_differences &&
                           !trial.made(mistake::count_2_bytes);
  if (!likely && !(as_standard && trial.assumptions().is_guess)) return false;

  // A column's loop ends one stride after its last value.
  transcript.samples.resize(total + 2 * channel_count);
  transcript.values.assign(transcript.channels.size(), {});
  transcript.offset_added = false;
  bool states_fit = true;
  for (const ReadSignature& signature : transcript.signatures) {
    states_fit = rearrange(transcript, signature, arrangement) && states_fit;
  }
  for (std::size_t i = 0; i < transcript.channels.size(); ++i) {
    const auto [as_written, with_offset] = transcript.values[i].sums_overflow;
    if (as_written && (with_offset || !transcript.channels[i].is_signed())) return leave_unread(trial, transcript);
  }
  if (!trial.bears(likely, other_fault::arrangement) || !trial.bears(states_fit, other_fault::tip_state)) return false;
  measure_values(transcript);
  return read_tip_states(trial, transcript);
}

void set_offset_added(Transcript& transcript, bool added) {
  if (std::exchange(transcript.offset_added, added) == added) return;
  for (std::size_t i = 0; i < transcript.channels.size(); ++i) {
    const Column column = transcript.values[i].column;
    if (!transcript.channels[i].is_signed() || column.count == 0) continue;
    std::uint8_t* const data = writable(transcript, column);
    for (std::size_t k = 0; k < column.count; ++k) data[k * column.stride] ^= 0x80U;
  }
  measure_values(transcript);
}

}  // namespace sigconform
