#pragma once

#include "engine/result/run_result.h"
#include "reports/html/markup.h"

// The parts of the HTML report, in the page's order. Each fills the section that it is given, under its heading.

namespace sigconform {

void fill_summary(Element section, const RunResult& run);
void fill_records(Element section, const RunResult& run);
void fill_baseline(Element section, const BaselineComparison& baseline);
void fill_measurements(Element section, const RunResult& run);
void fill_requirements(Element section, const RunResult& run);
void fill_assertions(Element section, const RunResult& run);
void fill_particulars(Element section, const RunResult& run);

bool has_measurements(const RecordResult& record);

/// The id of a rule's row among the assertions.
inline std::string rule_anchor(std::size_t index) { return "rule-" + std::to_string(index); }

/// Marks a rule as ours, the user's or reconstructed. A row that the standard prints gets no mark.
void add_origin_tags(Element parent, const RunResult& run, const RuleResult& rule);

inline constexpr std::string_view listed_elsewhere = "The JSON and XML reports list every record.";

}  // namespace sigconform
