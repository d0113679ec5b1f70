#pragma once

#include <string>
#include <vector>

#include "engine/facts/evidence.h"

namespace sigconform {

/// Runs a program without a shell, in a process group of its own and with no input. The whole group is ended when the
/// program exits, its time is up or the run is interrupted. Throws RunError if it cannot be started.
ProgramRun run_child(const std::vector<std::string>& arguments, double time_limit);

}  // namespace sigconform
