#pragma once

#include <algorithm>
#include <functional>

#include "engine/base/bytes.h"

namespace sigconform {

/// Gives the `size` bytes at `offset` of some file, or fewer where the file ends.
using ReadAt = std::function<Bytes(std::uint64_t offset, std::size_t size)>;

/// Reads from memory, which must outlive the result.
inline ReadAt read_from(ByteView bytes) {
  return [bytes](std::uint64_t offset, std::size_t size) {
    const ByteView rest = bytes.subspan(std::min(as_size(offset), bytes.size()));
    const ByteView part = rest.first(std::min(size, rest.size()));
    return Bytes(part.begin(), part.end());
  };
}

}  // namespace sigconform
