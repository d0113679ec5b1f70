#pragma once

#include <optional>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/decode/record.h"
#include "engine/decode/representation.h"
#include "engine/measure/column_stats.h"

namespace sigconform {

/// For each of up to 255 blocks, the index of the earliest with the same vendor and algorithm, which may be its own.
void find_first_like_blocks(const std::vector<QualityBlock>& blocks, std::vector<std::uint8_t>& firsts);

/// Figures over all of a record's representations together.
struct RecordTotals {
  ChannelStats channels;
  std::array<bool, channel_count> incomplete{};  ///< some representation's values could not be read
  std::vector<std::size_t> sample_counts;        ///< of each
  std::vector<double> total_times;  ///< Part 11: in ms and in order of size, of those that have a time scale
};

/// Reads every representation once more, so it is for the few rules that need it.
RecordTotals measure_record(const Record& record, const Limits& limits);

/// A pen moves smoothly, so each byte of a compact body is much like the byte one sample before it. Gives the distance
/// at which the bytes are far more alike than at `sample_size`, if there is one. It is 1 for a body that holds one
/// channel after another.
std::optional<std::size_t> other_period(ByteView samples, std::size_t sample_size);

/// What a text-mode transfer did to a record. Each is claimed only where the bytes leave no doubt.
struct TransferDamage {
  std::size_t returns_added = 0;  ///< LF became CR LF
  std::size_t bytes_recoded = 0;  ///< bytes above 127 became UTF-8 characters
};

TransferDamage find_transfer_damage(const Record& record);

/// The milliseconds from each sample's predecessor to it (0 for the first), by whichever of T and DT has a scale.
/// Nothing if neither has. The columns must have been read.
std::optional<std::vector<double>> sample_intervals(Format format, const Representation& representation);

/// Samples a second, by the median interval, so that pauses between strokes do not count. Nothing for fewer than two
/// samples, or if no time passes.
std::optional<double> sampling_rate(std::vector<double> intervals);

}  // namespace sigconform
