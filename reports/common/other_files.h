#pragma once

#include <string>
#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

/// For a run that met a README or the like among its records: how the records did, which files are none, and how to
/// leave those out. Printable sentences; none if there is no such file, or nothing else.
std::vector<std::string> other_files_lines(const RunResult& run, std::size_t most_names);

}  // namespace sigconform
