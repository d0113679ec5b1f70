#pragma once

#include "engine/run/claims.h"
#include "engine/run/summary.h"

namespace sigconform {

struct RequirementSummary {
  std::vector<RequirementResult> results;
  std::vector<std::string> missing;    ///< what would decide those that are open, and which
  bool printed_row_undecided = false;  ///< some are open because a row of Annex A did not run
};

/// A requirement passes only if every rule that it needs ran for each claim. It notes in the claims what is undecided
/// and what is attested.
RequirementSummary sum_up_requirements(const SummaryInput& input, std::vector<ClaimEvidence>& claims);

}  // namespace sigconform
