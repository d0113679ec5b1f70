#pragma once

#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

/// The circumstances of a run as labelled, printable lines: suite, changes, evidence, claims, what was not tested and
/// why, what was skipped, and the baseline. Lines with one label are together; past `most` of them the rest is counted.
std::vector<NamedText> run_notes(const RunResult& run, std::size_t most);

}  // namespace sigconform
