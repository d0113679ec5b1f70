#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace sigconform {

enum class Format : std::uint8_t { full, compact, compressed, full_2007, compact_2007, processed };

struct FormatInfo {
  Format format;
  std::string_view name;      ///< as given to --format
  std::string_view edition;   ///< "2014", "2007" or "part-11"
  std::string_view standard;  ///< its full designation
  std::string_view identifier;
  std::string_view version;
  std::uint16_t cbeff_type;
};

inline constexpr std::array<FormatInfo, 6> all_formats{{
    {Format::full, "full", "2014", "ISO/IEC 19794-7:2014", {"SDI\0", 4}, {"020\0", 4}, 14},
    {Format::compact, "compact", "2014", "ISO/IEC 19794-7:2014", {}, {}, 15},
    {Format::compressed, "compressed", "2014", "ISO/IEC 19794-7:2014", {"SCD\0", 4}, {"020\0", 4}, 30},
    {Format::full_2007, "full-2007", "2007", "ISO/IEC 19794-7:2007", {"SDI\0", 4}, {" 10\0", 4}, 14},
    {Format::compact_2007, "compact-2007", "2007", "ISO/IEC 19794-7:2007", {}, {}, 15},
    {Format::processed, "processed", "part-11", "ISO/IEC 19794-11:2013", {"SPD\0", 4}, {"010\0", 4}, 16},
}};

constexpr const FormatInfo& format_info(Format format) { return all_formats[static_cast<std::size_t>(format)]; }
constexpr bool is_compact(Format format) { return format == Format::compact || format == Format::compact_2007; }
constexpr bool is_2007(Format format) { return format == Format::full_2007 || format == Format::compact_2007; }

constexpr std::optional<Format> format_named(std::string_view name) {
  for (const FormatInfo& entry : all_formats) {
    if (entry.name == name) return entry.format;
  }
  return std::nullopt;
}

}  // namespace sigconform
