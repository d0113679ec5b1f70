#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace sigconform {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

/// A size that an input states. Sizes have 32 bits in WebAssembly, so a greater one becomes more than any buffer holds,
/// and yet small enough that adding an offset cannot wrap it round.
constexpr std::size_t as_size(std::uint64_t stated) {
  return static_cast<std::size_t>(stated < PTRDIFF_MAX ? stated : PTRDIFF_MAX);
}

inline std::string_view as_text(ByteView bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }

inline ByteView as_bytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline bool starts_with(ByteView bytes, std::string_view prefix) { return as_text(bytes).starts_with(prefix); }

/// The big-endian number of `size` bytes (8 at most) at `offset`, or nothing if they are not all there.
inline std::optional<std::uint64_t> big_endian_at(ByteView bytes, std::size_t offset, std::size_t size) {
  if (offset > bytes.size() || size > bytes.size() - offset) return std::nullopt;
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < size; ++i) value = value << 8U | bytes[offset + i];
  return value;
}

/// The same, with the least significant byte first.
inline std::optional<std::uint64_t> little_endian_at(ByteView bytes, std::size_t offset, std::size_t size) {
  if (offset > bytes.size() || size > bytes.size() - offset) return std::nullopt;
  std::uint64_t value = 0;
  for (std::size_t i = size; i-- > 0;) value = value << 8U | bytes[offset + i];
  return value;
}

/// In one load, which a compiler does not make of two bytes and a shift.
inline std::uint16_t two_bytes_at(const std::uint8_t* at, std::endian order = std::endian::big) {
  std::uint16_t value = 0;
  std::memcpy(&value, at, sizeof value);
  return order == std::endian::native ? value : __builtin_bswap16(value);
}

inline void append_big_endian(Bytes& out, std::uint64_t value, std::size_t size) {
  for (std::size_t i = size; i-- > 0;) out.push_back(static_cast<std::uint8_t>(value >> (8 * i)));
}

inline void append(Bytes& out, ByteView more) {
  if (!more.empty()) out.insert(out.end(), more.begin(), more.end());
}

}  // namespace sigconform
