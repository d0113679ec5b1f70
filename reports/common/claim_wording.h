#pragma once

#include <string>

#include "engine/result/run_result.h"

// What a campaign has shown, in words. Each statement of conformity is made from its table of claims alone.

namespace sigconform {

/// "level 1", "levels 1 and 2" or "levels 1, 2 and 3".
std::string levels_up_to(int level);

/// "Level 3 was not tested."; empty unless the run is a campaign of a lower level.
std::string untested_levels_text(const RunResult& run);

/// "3 at levels 1, 2 and 3; 2 at levels 1 and 2 only; 4 copies are not counted".
std::string tested_records_text(const ClaimResult& claim);

/// "pen data, lines, circle".
std::string evidence_text(const std::vector<std::string>& evidence);

/// The claim's row as one line.
std::string claim_text(const ClaimResult& claim);

/// What the verdict means for the product.
std::string conclusion_text(const RunResult& run);

std::string doubt_text(const Doubt& doubt);

/// "2 records and 1 other file beside the plan"; empty if there is nothing.
std::string unnamed_text(const UnnamedFiles& unnamed);

}  // namespace sigconform
