#pragma once

#include <cstdint>
#include <vector>

#include "engine/decode/field.h"

namespace sigconform {

/// One channel's stored values, left where they lie in the record or in its decompressed data.
struct Column {
  const std::uint8_t* data = nullptr;
  std::uint32_t count = 0;  ///< the values that can be read, which may be some even where `presence` is unreadable
  std::uint32_t stride = 0;
  std::uint32_t offset = 0;  ///< of the first value in the record; for differences, of the compressed data
  std::uint8_t width = 0;
  bool differences = false;  ///< a first value of `width` bytes, then 2-byte differences plus 32768
  Presence presence = Presence::absent;

  bool is_read() const { return presence == Presence::read; }

  /// Calls visit(index, stored value) in order. Differences are summed, and the sums do not wrap (D8).
  template <typename Visitor>
  [[gnu::always_inline]] void for_each(Visitor visit) const {
    if (count == 0) return;
    std::int64_t value = load(data, width);
    visit(std::size_t{0}, value);
    if (differences) {
      for (std::size_t i = 1; i < count; ++i) visit(i, value += load(data + width + 2 * (i - 1), 2) - 32768);
    } else if (width == 2) {
      for (std::size_t i = 1; i < count; ++i) visit(i, load(data + i * stride, 2));
    } else {
      for (std::size_t i = 1; i < count; ++i) visit(i, load(data + i * stride, 1));
    }
  }

  /// One stored value. Not for differences.
  std::int64_t at(std::size_t index) const { return load(data + index * stride, width); }

  std::vector<std::int64_t> values() const {
    std::vector<std::int64_t> values(count);
    for_each([&](std::size_t index, std::int64_t value) { values[index] = value; });
    return values;
  }

 private:
  static std::int64_t load(const std::uint8_t* at, std::size_t size) { return size == 1 ? at[0] : two_bytes_at(at); }
};

}  // namespace sigconform
