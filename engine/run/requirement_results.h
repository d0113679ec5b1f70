#pragma once

#include "engine/run/summary.h"

namespace sigconform {

struct RequirementSummary {
  std::vector<RequirementResult> results;
  std::array<FormatSet, 3> undecided{};  ///< by level: the formats for which some requirement that applies is open
  std::vector<std::string> missing;      ///< what would decide those, and which
  bool printed_row_undecided = false;    ///< some are open because a row of Annex A did not run
};

/// A requirement passes only if, in each format that the run has or the statement claims, every rule that it needs ran.
RequirementSummary sum_up_requirements(const SummaryInput& input);

}  // namespace sigconform
