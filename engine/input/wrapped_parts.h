#pragma once

#include <optional>
#include <string>

#include "engine/input/problem.h"

// What the readers of all wrappers share.

namespace sigconform {

/// The most data blocks that one wrapper may hold.
inline constexpr std::size_t max_wrapped_parts = 100'000;

inline InputProblem too_many_parts() {
  return InputProblem::untestable("it holds more than the limit of " + std::to_string(max_wrapped_parts) +
                                  " data blocks; the rest was not tested");
}

/// How many bytes of a value that we do not read count as not examined. A short one, such as a date or a name, is part
/// of the wrapper itself.
inline std::size_t unexamined_in_value(std::size_t size) { return size > 40 ? size : 0; }

}  // namespace sigconform
