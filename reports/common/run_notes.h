#pragma once

#include <string>
#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

/// The circumstances of a run as labelled, printable lines: suite, changes, evidence, claims, what was not tested and
/// why, what was skipped, and the baseline. Lines with one label are together; past `most` of them the rest is counted.
std::vector<NamedText> run_notes(const RunResult& run, std::size_t most);

/// Why the exit code is as it is, where a baseline or the strict setting decides it: the new findings by rule, the
/// known faults with their reasons, and so on. A list stops after `most` lines. The texts are printable.
std::vector<NamedText> gate_notes(const RunResult& run, std::size_t most);

/// For a run that met a README or the like among its records: how the records did, which files are none, and how to
/// leave those out. Printable sentences; none if there is no such file, or nothing else.
std::vector<std::string> other_files_lines(const RunResult& run, std::size_t most_names);

}  // namespace sigconform
