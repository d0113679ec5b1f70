#pragma once

#include <algorithm>
#include <cstdint>

#include "engine/base/bytes.h"

namespace sigconform {

/// Absent: the record rightly has no such field. Unreadable: damage, or a lack of parameters, kept us from it.
enum class Presence : std::uint8_t { absent, unreadable, read };

/// One field as stored. For a run of bytes, such as extended data, `value` is its size.
struct Field {
  std::uint64_t value = 0;
  std::uint32_t offset = 0;  ///< from the record's first byte; in a parameters object, from that object's
  std::uint32_t size = 0;
  Presence presence = Presence::absent;

  bool is_read() const { return presence == Presence::read; }
  std::size_t end() const { return std::size_t{offset} + size; }
};

inline constexpr Field unreadable_field{0, 0, 0, Presence::unreadable};

/// The bounds-checked cursor that all decoding goes through. Once a field does not fit, it and all that follow are
/// unreadable, so a decoder reads straight on and needs no checks of its own.
class FieldCursor {
 public:
  explicit FieldCursor(ByteView bytes, std::size_t position = 0)
      : bytes_(bytes), position_(std::min(position, bytes.size())), exhausted_(position > bytes.size()) {}

  Field number(std::size_t size) {
    Field field;
    read(size, field);
    return field;
  }

  /// The same, in place. To copy a field that was just made stalls the processor, and a header has dozens.
  [[gnu::always_inline]] void read(std::size_t size, Field& field) {
    std::uint64_t value = 0;
    const std::uint8_t* const first = bytes_.data() + position_;
    if (pass(size, field)) {
      for (std::size_t i = 0; i < size; ++i) value = value << 8U | first[i];
    }
    field.value = value;
  }

  Field run(std::size_t size) {
    Field field{size};
    pass(size, field);
    return field;
  }

  std::size_t position() const { return position_; }
  std::size_t remaining() const { return bytes_.size() - position_; }
  bool exhausted() const { return exhausted_; }

 private:
  bool pass(std::size_t size, Field& field) {
    const std::size_t start = position_;
    const bool fits = size <= remaining() && (size != 0 || !exhausted_);
    if (fits) [[likely]] {
      position_ = start + size;
    } else {
      position_ = bytes_.size();
      exhausted_ = true;
    }
    field.offset = static_cast<std::uint32_t>(start);
    field.size = static_cast<std::uint32_t>(size);
    field.presence = fits ? Presence::read : Presence::unreadable;
    return fits;
  }

  ByteView bytes_;
  std::size_t position_;
  bool exhausted_;
};

}  // namespace sigconform
