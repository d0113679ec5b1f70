#pragma once

#include "engine/result/run_result.h"
#include "reports/html/markup.h"

namespace sigconform {

/// Table A.1 with its results, and each other table of requirements that applies to a format tested.
void add_requirement_tables(Element section, const RunResult& run);

}  // namespace sigconform
