#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sigconform {

struct PenUnit {
  double factor = 1;  ///< to the channel's common unit; negative for a reversed axis
  bool raw = false;
  bool plain_state = false;  ///< S is 1 wherever the pen touches
};

/// "mm", "0.01mm", "-1/2540in", "mm/s", "raw", "100raw"; for S, "plain" or "2014". Nothing unless it suits the channel.
std::optional<PenUnit> parse_unit(std::string_view text, std::size_t id);

/// The units that suit the channel, for a message.
std::string unit_choices(std::size_t id);

}  // namespace sigconform
