#include "engine/codecs/decoding.h"

#include <zlib.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {

bool BoundedOutput::add(ByteView more) {
  const ByteView fitting = more.first(std::min(more.size(), limit_ - bytes_.size()));
  const std::size_t needed = bytes_.size() + fitting.size();
  if (needed > bytes_.capacity()) bytes_.reserve(std::min(std::max(needed, 2 * bytes_.capacity()), limit_));
  append(bytes_, fitting);
  return fitting.size() == more.size();
}

Decompression BoundedOutput::too_large() const {
  return {.state = Decompression::State::too_large, .cause = "the data decompresses to more than " + size_text(limit_)};
}

std::uint32_t crc32_of(ByteView bytes) { return static_cast<std::uint32_t>(crc32_z(0, bytes.data(), bytes.size())); }

}  // namespace sigconform
