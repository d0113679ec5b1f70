#pragma once

#include "engine/pen_data/pen_data.h"
#include "tools/cli/commands.h"

namespace sigconform {

/// Declares --columns and --units. `options` must outlive the parsing.
void add_pen_data_flags(CLI::App& command, PenDataOptions& options);

}  // namespace sigconform
