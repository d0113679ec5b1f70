#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "engine/baseline/baseline.h"

// A baseline for records that are made anew in each run. People edit it, so it is YAML.
namespace sigconform {

/// Throws RunError, with the line, for any mistake in `text`.
Baseline read_known_faults(const std::string& path, std::string_view text);

/// Lists each rule and field that has a finding. A fault that the run's baseline has accepted keeps its reason, and
/// any other gets `reason`. If that is empty, the file cannot be used until someone has filled it in.
void write_known_faults(const RunResult& run, const std::string& reason, std::ostream& out);

/// Marks the findings that the known faults accept, and counts them in `accepted`. Returns for each record whether one
/// of its known faults may keep other rules from being tested.
std::vector<bool> accept_known_faults(const Baseline& baseline, RunResult& run, std::vector<AcceptedFault>& accepted);

}  // namespace sigconform
