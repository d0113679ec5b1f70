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
    Field field = run(size);
    field.value = field.is_read() ? *big_endian_at(bytes_, field.offset, size) : 0;
    return field;
  }

  Field run(std::size_t size) {
    exhausted_ = exhausted_ || size > remaining();
    const Field field{size, static_cast<std::uint32_t>(position_), static_cast<std::uint32_t>(size),
                      exhausted_ ? Presence::unreadable : Presence::read};
    position_ = exhausted_ ? bytes_.size() : position_ + size;
    return field;
  }

  std::size_t position() const { return position_; }
  std::size_t remaining() const { return bytes_.size() - position_; }
  bool exhausted() const { return exhausted_; }

 private:
  ByteView bytes_;
  std::size_t position_;
  bool exhausted_;
};

}  // namespace sigconform
