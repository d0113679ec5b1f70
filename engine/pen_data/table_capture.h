#pragma once

#include "engine/pen_data/capture.h"

namespace sigconform {

/// Reads delimited text. Throws NoPenTable if it has no rows of numbers, and RunError for any other fault.
Capture read_table_capture(const std::string& name, const std::string& text, const PenDataOptions& options);

}  // namespace sigconform
