#pragma once

#include <array>
#include <cstdint>
#include <string_view>

// What a guess may assume beside the known mistakes.

namespace sigconform {

/// What a reading can find wrong and yet go on. It leaves such a field as it is, for the rules to judge, unless they
/// could not read on from there.
namespace other_fault {
enum Kind : std::uint8_t {
  identifier,
  version,
  tag,
  inclusion,
  record_length,
  certification_flag,
  representation_length,
  year,
  date,
  time_of_day,
  device,
  quality,
  preamble,
  constant,
  algorithm,
  compressed_length,
  window,
  correlation,
  unreadable_samples,
  arrangement,
  tip_state,
  range,
  time_order,
  offset,
  mean,
  deviation,
  resolution,
  writing_size,
};
}  // namespace other_fault

/// A field that the encoder wrote in the wrong number of bytes, or left out.
struct WrongSize {
  std::string_view field;  ///< as the reading names it
  std::uint8_t size = 0;
};

/// The size of these follows from the room that all of them take.
inline constexpr const char* each_sample = "each sample";
inline constexpr const char* each_event = "each event";

inline constexpr auto likely_wrong_sizes = std::to_array<WrongSize>({
    {"version", 3},
    {"record length", 0},
    {"record length", 2},
    {"number of representations", 1},
    {"number of representations", 4},
    {"representation length", 0},
    {"representation length", 2},
    {"year", 1},
    {"year", 4},
    {"millisecond", 4},
    {"device technology", 2},
    {"device vendor", 0},
    {"device type", 0},
    {"number of quality blocks", 2},
    {"quality score", 2},
    {"quality algorithm's vendor", 0},
    {"quality algorithm", 0},
    {"quality algorithm", 1},
    {"preamble", 2},
    {"preamble of S", 0},
    {"compression algorithm", 0},
    {"compression algorithm", 2},
    {"compressed data length", 2},
    {"compressed data length", 3},
    {"number of events", 2},
    {"number of events", 3},
    {"smoothing window", 0},
    {"smoothing window", 2},
    {"total time", 0},
    {"total time", 4},
    {"correlation", 0},
    {"correlation", 4},
    {"extended data length", 1},
    {"extended data length", 4},
    {"length of the data block", 2},
    {"length of the data block", 4},
    {each_sample},
    {each_event},
});

}  // namespace sigconform
