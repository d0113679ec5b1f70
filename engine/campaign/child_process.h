#pragma once

#include <string>
#include <vector>

#include "engine/facts/evidence.h"

namespace sigconform {

/// Runs a program without a shell, in a process group of its own and with no input. The whole group is ended when the
/// program exits or its time is up. Throws RunError if it cannot be started. Not for several threads at once.
ProgramRun run_child(const std::vector<std::string>& arguments, double time_limit);

/// Ends the group of a child that is running. Safe to call from a signal handler.
void end_running_child();

}  // namespace sigconform
