#pragma once

#include <optional>
#include <string>

#include "engine/input/problem.h"

namespace sigconform {

/// The most data blocks that one CBEFF group or XML document may hold.
inline constexpr std::size_t max_wrapped_parts = 100'000;

inline InputProblem too_many_parts() {
  return InputProblem::untestable("it holds more than the limit of " + std::to_string(max_wrapped_parts) +
                                  " data blocks; the rest was not tested");
}

}  // namespace sigconform
