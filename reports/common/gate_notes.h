#pragma once

#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

/// Why the exit code is as it is, where a baseline or the strict setting decides it: the new findings by rule, the
/// known faults with their reasons, and so on. A list stops after `most` lines. The texts are printable.
std::vector<NamedText> gate_notes(const RunResult& run, std::size_t most);

}  // namespace sigconform
