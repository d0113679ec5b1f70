#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace sigconform {

enum class Format : std::uint8_t { full, compact, compressed, full_2007, compact_2007, processed };

/// What surrounds the samples.
enum class Framing : std::uint8_t {
  general_header,  ///< one that states the record's length, then representations with capture details and lengths
  single_header,   ///< one signature, and no length
  data_block,      ///< one signature in a tagged block, with its channel descriptions in a parameters object
};

enum class Body : std::uint8_t { samples, differences, events };

/// What S is on the sample where the pen lands.
enum class Landing : std::uint8_t { s_is_0, s_is_1 };

/// What T counts from.
enum class Clock : std::uint8_t { first_sample, previous_sample };

enum class Position : std::uint8_t { optional, required };

enum class SampleLimits : std::uint8_t { none, greatest, least_and_greatest };

/// All that a format has. Code outside this folder asks here, and never compares formats.
struct FormatInfo {
  Format format;
  std::string_view name;      ///< as given to --format
  std::string_view edition;   ///< "2014", "2007" or "part-11"
  std::string_view standard;  ///< its full designation
  std::string_view identifier;
  std::string_view version;
  std::uint16_t cbeff_type;
  Framing framing;
  Body body;
  std::uint8_t value_bytes;  ///< of a sample value other than S, and of an attribute other than the scale
  double length_unit;        ///< in mm
  double time_unit;          ///< in s
  Clock clock;
  Landing landing;
  Position position;  ///< X and Y
  SampleLimits sample_limits;
};

// A new format must state every trait.
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wmissing-field-initializers"
// clang-format off
inline constexpr std::array<FormatInfo, 6> all_formats{{
    {Format::full, "full", "2014", "ISO/IEC 19794-7:2014", {"SDI\0", 4}, {"020\0", 4}, 14,
     Framing::general_header, Body::samples, 2, 1, 1,
     Clock::first_sample, Landing::s_is_0, Position::optional, SampleLimits::none},
    {Format::compact, "compact", "2014", "ISO/IEC 19794-7:2014", {}, {}, 15,
     Framing::data_block, Body::samples, 1, 1, 1,
     Clock::previous_sample, Landing::s_is_0, Position::optional, SampleLimits::least_and_greatest},
    {Format::compressed, "compressed", "2014", "ISO/IEC 19794-7:2014", {"SCD\0", 4}, {"020\0", 4}, 30,
     Framing::general_header, Body::differences, 2, 1, 1,
     Clock::first_sample, Landing::s_is_0, Position::optional, SampleLimits::none},
    {Format::full_2007, "full-2007", "2007", "ISO/IEC 19794-7:2007", {"SDI\0", 4}, {" 10\0", 4}, 14,
     Framing::single_header, Body::samples, 2, 1000, 1,
     Clock::first_sample, Landing::s_is_1, Position::required, SampleLimits::none},
    {Format::compact_2007, "compact-2007", "2007", "ISO/IEC 19794-7:2007", {}, {}, 15,
     Framing::data_block, Body::samples, 1, 1000, 1,
     Clock::previous_sample, Landing::s_is_1, Position::required, SampleLimits::greatest},
    {Format::processed, "processed", "part-11", "ISO/IEC 19794-11:2013", {"SPD\0", 4}, {"010\0", 4}, 16,
     Framing::general_header, Body::events, 2, 1, 0.001,
     Clock::first_sample, Landing::s_is_0, Position::required, SampleLimits::none},
}};
// clang-format on
#pragma GCC diagnostic pop

constexpr const FormatInfo& format_info(Format format) { return all_formats[static_cast<std::size_t>(format)]; }

constexpr bool has_parameters(Format format) { return format_info(format).framing == Framing::data_block; }
constexpr bool has_general_header(Format format) { return format_info(format).framing == Framing::general_header; }
constexpr bool holds_events(Format format) { return format_info(format).body == Body::events; }
constexpr bool holds_differences(Format format) { return format_info(format).body == Body::differences; }
constexpr bool has_byte_values(Format format) { return format_info(format).value_bytes == 1; }
constexpr bool t_is_interval(Format format) { return format_info(format).clock == Clock::previous_sample; }
constexpr bool s_marks_landing(Format format) { return format_info(format).landing == Landing::s_is_0; }

constexpr std::optional<Format> format_named(std::string_view name) {
  for (const FormatInfo& entry : all_formats) {
    if (entry.name == name) return entry.format;
  }
  return std::nullopt;
}

}  // namespace sigconform
