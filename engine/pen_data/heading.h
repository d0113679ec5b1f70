#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sigconform {

/// What one cell of a header says.
struct ColumnHeading {
  std::string name;  ///< in lower case, without its unit, spaces and punctuation
  std::string unit;  ///< as written in brackets or after the name, or implied by it; may be empty
  std::optional<std::size_t> channel;
  std::string_view implied_unit;
  int rank = 0;  ///< of two columns for one channel, the higher is read
};

/// Understands "X", "pos_x", "Time (ms)", "force [N]", "t_ms", "seconds" and their like.
ColumnHeading read_heading(std::string_view cell);

}  // namespace sigconform
