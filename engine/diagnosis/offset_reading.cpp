#include <algorithm>
#include <cmath>

#include "engine/diagnosis/sample_reading.h"
#include "engine/diagnosis/value_reading.h"
#include "engine/measure/jumps.h"

namespace sigconform {
namespace {

constexpr MistakeSet offset_mistakes = set_of(mistake::no_offset, mistake::range_without_offset,
                                              mistake::mean_without_offset, mistake::samples_without_offset);
constexpr MistakeSet range_mistakes = offset_mistakes | set_of(mistake::swapped_range);

template <typename Test>
bool any_signed(const Transcript& transcript, Test test) {
  return std::any_of(transcript.channels.begin(), transcript.channels.end(),
                     [&](const ReadChannel& read) { return read.is_signed() && test(read); });
}

/// Whether the signed channels wrap more often than they would with the other choice of offset.
bool wraps_needlessly(const Transcript& transcript) {
  const auto for_each_signed = [&](auto visit) {
    for (std::size_t i = 0; i < transcript.channels.size(); ++i) {
      if (transcript.channels[i].is_signed() && transcript.values[i].stats.count != 0) visit(transcript.values[i]);
    }
  };
  bool wide = false;
  for_each_signed([&](const ReadValues& values) {
    wide = wide || may_wrap(values.stats.greatest - values.stats.least, values.column.width);
  });
  if (!wide) return false;
  std::size_t wraps = 0;
  std::size_t other_wraps = 0;
  for_each_signed([&](const ReadValues& values) {
    const Jumps jumps = find_jumps(values.column);
    wraps += jumps.wraps;
    other_wraps += jumps.wraps_without_offset;
  });
  return wraps > other_wraps;
}

bool keeps_to_range(const Transcript& transcript, const ReadChannel& read, const ColumnStats& stats) {
  const std::int64_t least = read.minimum != 0 ? transcript.pieces[read.minimum].meant : 0;
  const std::int64_t greatest = read.maximum != 0 ? transcript.pieces[read.maximum].meant : 0xFFFF;
  return least <= greatest && (read.detrended || (stats.least >= least && stats.greatest <= greatest));
}

/// Samples without their offset and a range without it are mirror images. The true one lies about zero, or above it.
bool lies_about_zero(const Transcript& transcript, const ReadChannel& read, const ColumnStats& stats) {
  const auto zero = static_cast<double>(value_bias(transcript.format, read.id));
  if (read.maximum != 0) return transcript.pieces[read.maximum].meant >= zero;
  return stats.count == 0 || std::abs(stats.mean() - zero) < zero / 2;
}

/// A range about zero that lacks its offset, and one with its ends swapped, both have the minimum above the maximum.
/// Each reads as the other with the rest of all values for its range. Where both hold the samples, a far narrower one
/// wins.
bool is_needlessly_wide(const Transcript& transcript, const ReadChannel& read, const ColumnStats& stats) {
  if (read.minimum == 0 || read.maximum == 0) return false;
  const Piece& minimum = transcript.pieces[read.minimum];
  const Piece& maximum = transcript.pieces[read.maximum];
  const std::int64_t offset = value_bias(transcript.format, read.id);
  return minimum.value > maximum.value && may_wrap(maximum.meant - minimum.meant, minimum.meant_size) &&
         stats.least >= (maximum.meant ^ offset) && stats.greatest <= (minimum.meant ^ offset);
}

/// A range that is merely too narrow would hold nearly all values if it were swapped and lacked its offset.
bool is_too_narrow_as_written(const Transcript& transcript, const ReadChannel& read) {
  if (read.minimum == 0 || read.maximum == 0) return false;
  const Piece& minimum = transcript.pieces[read.minimum];
  return minimum.meant_size == 2 && transcript.pieces[read.maximum].value - minimum.value < 0x4000;
}

/// The origin of a position is free, but a pen cannot keep up half of the greatest speed, acceleration or tilt.
bool stays_at_an_extreme(const Transcript& transcript, const ReadChannel& read, const ColumnStats& stats) {
  if (read.id == channel::X || read.id == channel::Y || value_width(transcript.format, read.id) == 1) return false;
  return stats.count != 0 && (stats.greatest < 0x1000 || stats.least > 0xF000);
}

}  // namespace

bool read_offsets(Trial& trial, Transcript& transcript) {
  const bool has_range =
      any_signed(transcript, [](const ReadChannel& read) { return read.minimum + read.maximum != 0; });
  const bool has_mean = any_signed(transcript, [](const ReadChannel& read) { return read.mean != 0; });
  const bool all = trial.makes(mistake::no_offset);
  const bool samples = all || ((has_range || has_mean) && trial.makes(mistake::samples_without_offset));
  const bool range = all || (has_range && !samples && trial.makes(mistake::range_without_offset));
  const bool mean = all || (has_mean && !samples && trial.makes(mistake::mean_without_offset));
  set_offset_added(transcript, samples);
  const auto is_bounded = [](const ReadChannel& read) { return read.minimum != 0 && read.maximum != 0; };
  const auto is_falling = [&](const ReadChannel& read) {
    return is_bounded(read) && transcript.pieces[read.minimum].value > transcript.pieces[read.maximum].value;
  };
  const std::vector<ReadChannel>& channels = transcript.channels;
  const bool swapped =
      (range || std::any_of(channels.begin(), channels.end(), is_falling)) && trial.makes(mistake::swapped_range);
  const bool order_is_shown = std::any_of(
      channels.begin(), channels.end(), [&](const ReadChannel& read) { return is_bounded(read) && !read.is_signed(); });

  for (std::size_t i = 0; i < transcript.channels.size(); ++i) {
    const ReadChannel& read = transcript.channels[i];
    const ReadValues& values = transcript.values[i];
    const auto add_offset = [&](PieceIndex index, bool lacks_it, mistake::Kind alone) {
      if (index == 0) return;
      Piece& piece = transcript.pieces[index];
      const auto offset = static_cast<std::uint32_t>(lacks_it ? value_bias(transcript.format, read.id) : 0);
      piece.restate(piece.value ^ offset, range_mistakes, set_of(all ? mistake::no_offset : alone));
    };
    add_offset(read.minimum, range, mistake::range_without_offset);
    add_offset(read.maximum, range, mistake::range_without_offset);
    add_offset(read.mean, mean, mistake::mean_without_offset);
    if (swapped && is_bounded(read)) {
      std::swap(transcript.pieces[read.minimum].meant, transcript.pieces[read.maximum].meant);
      transcript.pieces[read.minimum].causes |= set_of(mistake::swapped_range);
    }
    if (values.sums_overflow[samples && read.is_signed() ? 1 : 0]) return false;
    const bool falls = read.id == channel::T && !t_is_interval(transcript.format) && values.stats.greatest_fall > 0;
    if (!trial.bears(keeps_to_range(transcript, read, values.stats), other_fault::range) ||
        !trial.bears(!falls, other_fault::time_order)) {
      return false;
    }
    if (!read.is_signed()) continue;
    if ((samples || range || mean) && !lies_about_zero(transcript, read, values.stats)) return false;
    if (swapped && range && !samples && is_too_narrow_as_written(transcript, read)) return false;
    const bool is_absurd = stays_at_an_extreme(transcript, read, values.stats) ||
                           (!order_is_shown && !samples && is_needlessly_wide(transcript, read, values.stats));
    if (!trial.bears(!is_absurd, other_fault::offset)) return false;
  }
  return trial.bears(!wraps_needlessly(transcript), other_fault::offset);
}

}  // namespace sigconform
