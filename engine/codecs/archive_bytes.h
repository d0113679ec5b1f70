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

/// In the headers of an archive, a field up to this size is a time, a size or a name, and so part of its structure.
constexpr std::size_t longest_usual_remark = 64;

/// Bytes of an archive that belong to no member: a long comment or extra field, or a gap that no entry lists.
struct Remark {
  std::uint64_t offset = 0;
  std::size_t size = 0;
  bool is_unlisted = false;
  Bytes unpacked;  ///< its content, if it lies in a header that may be compressed
};

}  // namespace sigconform
