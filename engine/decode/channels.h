#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>

#include "engine/decode/format.h"

namespace sigconform {

/// In the order of the inclusion field, which is the order everywhere.
namespace channel {
enum Id : std::size_t { X, Y, Z, VX, VY, AX, AY, T, DT, F, S, TX, TY, A, E, R };
}  // namespace channel

inline constexpr std::size_t channel_count = 16;

struct ChannelInfo {
  std::string_view name;
  std::string_view unit;  ///< the common unit: that of the 2014 edition, in which we measure every format
  bool is_signed;
};

inline constexpr std::array<ChannelInfo, channel_count> all_channels{{
    {"X", "mm", true},
    {"Y", "mm", true},
    {"Z", "mm", false},
    {"VX", "mm/s", true},
    {"VY", "mm/s", true},
    {"AX", "mm/s2", true},
    {"AY", "mm/s2", true},
    {"T", "s", false},
    {"DT", "s", false},
    {"F", "N", false},
    {"S", "", false},
    {"TX", "deg", true},
    {"TY", "deg", true},
    {"A", "deg", false},
    {"E", "deg", false},
    {"R", "deg", false},
}};

/// The bits of a channel description's preamble.
namespace preamble {
enum Bit : std::uint8_t {
  scale = 0x80,
  minimum = 0x40,
  maximum = 0x20,
  mean = 0x10,
  deviation = 0x08,
  constant = 0x04,
  detrended = 0x02,
  reserved = 0x01,
};
}  // namespace preamble

constexpr std::uint16_t inclusion_bit(std::size_t id) { return static_cast<std::uint16_t>(0x8000U >> id); }

constexpr std::optional<std::size_t> channel_named(std::string_view name) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    if (all_channels[id].name == name) return id;
  }
  return std::nullopt;
}

/// The bytes of one sample value.
constexpr std::size_t value_width(Format format, std::size_t id) {
  return has_byte_values(format) || id == channel::S ? 1 : 2;
}

/// What is added to a value to store it.
constexpr std::int64_t value_bias(Format format, std::size_t id) {
  if (!all_channels[id].is_signed) return 0;
  return has_byte_values(format) ? 128 : 32768;
}

/// How many common units make the format's own: 2007 counts lengths in metres, Part 11 time in milliseconds.
constexpr double format_unit(Format format, std::size_t id) {
  if (id <= channel::AY) return format_info(format).length_unit;
  return id == channel::T ? format_info(format).time_unit : 1;
}

/// The number that a 2-byte scale field stands for.
inline double scale_value(std::uint64_t field) {
  return static_cast<double>((2048U + (field & 0x7FFU)) << (field >> 11U & 0x1FU)) / (1U << 27U);
}

/// The scale field that is nearest to `scale`, which is in the format's own units. Nothing if it is out of range.
inline std::optional<std::uint16_t> scale_field(double scale) {
  if (!std::isfinite(scale) || scale <= 0) return std::nullopt;
  int exponent = 0;
  const double fraction = std::frexp(scale, &exponent);
  // A fraction that rounds up to 2048 carries into the exponent, as it should.
  const std::int64_t field = std::int64_t{exponent + 15} * 2048 + std::llround(fraction * 4096) - 2048;
  if (field < 0 || field > 0xFFFF) return std::nullopt;
  return static_cast<std::uint16_t>(field);
}

}  // namespace sigconform
