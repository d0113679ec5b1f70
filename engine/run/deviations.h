#pragma once

#include "engine/run/summary.h"

namespace sigconform {

/// Holds the verdicts to what the suite has earned: Annex A's to the shipped rows (D20), and a campaign's to its
/// requirements and to the default suite (D19). It needs the results of the rules and requirements.
void weigh_deviations(const SummaryInput& input, RunResult& run);

}  // namespace sigconform
