#pragma once

#include "engine/result/run_result.h"
#include "reports/html/markup.h"

// The parts of a certificate that say what was shown, and on what grounds. Each fills the section that it is given.

namespace sigconform {

/// It follows whatever the customer provided (ISO/IEC 17025, 7.8.2.2).
inline constexpr const char* customer_mark = " †";

/// The verdict, the table of claims, and all that qualifies them.
void add_result(Element section, const RunResult& run);

/// The sets from `first` up to `end`.
void add_sets(Element section, const RunResult& run, std::size_t first, std::size_t end);

/// What was only attested, and what was not examined.
void add_limits_of_evidence(Element section, const RunResult& run);

/// The tolerances, with the worst value that was measured against each.
void add_figures(Element section, const RunResult& run);

/// Table A.1 with its results, and each other table of requirements that applies to a format tested.
void add_requirement_tables(Element section, const RunResult& run);

}  // namespace sigconform
