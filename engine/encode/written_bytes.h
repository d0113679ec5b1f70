#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// Where a field was put. One that repeats (a channel's values, a part of a quality block or of an event) has one
/// place, that of its first instance.
struct FieldPlace {
  std::string name;
  std::size_t representation = 0;  ///< from 1; 0 in the general header and in the parameters object
  std::size_t offset = 0;
  std::size_t size = 0;
  std::size_t count = 1;
  std::size_t stride = 0;
};

/// Bytes, and the place of each field in them, in order of offset.
struct WrittenBytes {
  Bytes bytes;
  std::vector<FieldPlace> places;

  /// Null if there is no such field. A field outside the representations is found under any number.
  const FieldPlace* find(std::string_view name, std::size_t representation = 1) const;

  /// Reads or overwrites a field, as a big-endian number. `index` counts the instances of a repeated field from 0.
  /// Throws RunError if there is no such field.
  std::uint64_t get(std::string_view name, std::size_t representation = 1, std::size_t index = 0) const;
  void set(std::string_view name, std::uint64_t value, std::size_t representation = 1, std::size_t index = 0);

  /// Appends a field. A number keeps its lowest `size` bytes.
  void add_number(std::string name, std::uint64_t value, std::size_t size);
  void add_bytes(std::string name, ByteView content);
};

}  // namespace sigconform
