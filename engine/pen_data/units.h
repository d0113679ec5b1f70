#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace sigconform {

/// What a column that gives S holds.
enum class StateMeaning : std::uint8_t {
  of_2014,        ///< 1 from the sample after the pen lands
  plain,          ///< 1 wherever the pen touches
  pen_up,         ///< 0 wherever the pen touches
  stroke_number,  ///< a change of it starts a stroke
};

struct PenUnit {
  double factor = 1;  ///< to the channel's common unit; negative for a reversed axis
  bool raw = false;
  bool plus_sign = false;  ///< the axis is expressly not reversed
  StateMeaning state = StateMeaning::of_2014;
};

/// "mm", "0.01mm", "-1/2540in", "mm/s", "raw", "100raw"; for S, "plain", "up", "stroke" or "2014". Nothing unless it
/// suits the channel.
std::optional<PenUnit> parse_unit(std::string_view text, std::size_t id);

/// The units that suit the channel, for a message.
std::string unit_choices(std::size_t id);

}  // namespace sigconform
