#pragma once

#include <string_view>

#include "engine/run/batch.h"

namespace sigconform {

/// Writes to standard output. Throws RunError if that fails.
void print(std::string_view text);

/// Whether standard output is a terminal that takes colour, and NO_COLOR is not set.
bool wants_colour();

/// Shows how far a long run is, on standard error if that is a terminal; otherwise it is empty.
Progress progress_on_terminal();

}  // namespace sigconform
