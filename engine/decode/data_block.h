#pragma once

#include "engine/decode/record.h"

namespace sigconform {

/// The two objects of a compact record.
struct CompactParts {
  std::optional<ByteView> parameters;
  ByteView block;
};

bool starts_with_block_tag(ByteView bytes);

/// Parts a parameters object from a data block that follows it, and settles which parameters count (D7).
CompactParts split_compact(const RecordBytes& input);

/// Whether a whole parameters object fills the bytes after the block's stated end.
bool parameters_follow(ByteView bytes, const TlvHeader& block);

/// Reads the TLV objects of a compact data block, each with the content that its parent really leaves for it (D5).
/// `sample_size` helps to tell a body's end, and is 0 if unknown.
DataBlock decode_data_block(ByteView bytes, std::size_t sample_size);

}  // namespace sigconform
