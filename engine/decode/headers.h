#pragma once

#include "engine/decode/representation.h"

namespace sigconform {

inline constexpr std::size_t general_header_size = 15;
inline constexpr std::size_t record_length_offset = 8;
inline constexpr std::size_t header_size_2007 = 8;
inline constexpr std::size_t quality_block_size = 5;
inline constexpr std::size_t event_size = 9;
inline constexpr std::size_t features_size = 16;
inline constexpr std::size_t extended_length_size = 2;
inline constexpr std::uint8_t extended_data_announced = 0x80;  ///< in the 2007 body preamble

inline bool is_quality_score(std::uint64_t value) { return value <= 100 || value == 0xFF; }

/// To find where a header and its body end, only lengths, counts and preambles need be read. The other fields then keep
/// what they held. Bytes in the wrong place can give 255 quality blocks.
enum class Detail : bool { sizes, all };

/// Reads the inclusion field, which it returns, and the descriptions after it.
Field read_channel_descriptions(FieldCursor& cursor, std::size_t attribute_size, Channels& channels,
                                Detail detail = Detail::all);

/// Whether the channel has a value in each sample.
inline bool varies(const Channel& channel) {
  return channel.included == Presence::read && !channel.has(preamble::constant);
}

std::size_t sample_size(Format format, const Channels& channels);

/// Reads all that stands before the samples, events or compressed data, in any format that is not compact.
/// `quality_blocks`, if given, are read in place of as many as the header states.
void read_representation_header(FieldCursor& cursor, Format format, Representation& representation,
                                std::optional<std::uint8_t> quality_blocks = {}, Detail detail = Detail::all);

}  // namespace sigconform
