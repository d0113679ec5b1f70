#include "reports/certificate/result_sections.h"

#include <fmt/format.h>

#include "reports/common/wording.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

void add_row(HtmlTable& table, const RequirementResult& requirement) {
  table.row();
  table.cell(requirement.id);
  table.cell(requirement.clause);
  const Element summary = table.cell(requirement.summary);
  if (!requirement.supported_range.empty()) {
    summary.text(" ").add("span", "soft", "Stated: " + requirement.supported_range);
  }
  // A long reason is one for each of several claims, and many rows repeat it.
  const bool is_long = requirement.result == Result::not_tested && requirement.reason.size() > 160;
  if (!requirement.reason.empty())
    summary.text(" ").add("span", "soft",
                          "(" + (is_long ? "report.html says what is missing" : requirement.reason) + ")");
  table.cell(name_of(requirement.level));
  table.cell(requirement.optional ? "O" : "M");
  const Element supported = table.cell();
  if (requirement.supported) supported.text(*requirement.supported ? "yes" : "no");
  add_badge(table.cell(), name_of(requirement.result));
}

}  // namespace

void add_requirement_tables(Element section, const RunResult& run) {
  for (std::size_t index = 0; index < run.suite.tables.size(); ++index) {
    const auto applies = [&](const RequirementResult& row) {
      return row.table == index && row.result != Result::not_applicable;
    };
    if (std::ranges::none_of(run.requirements, applies)) continue;
    const TableInfo& info = run.suite.tables[index];
    section.add("h2", {}, info.title.empty() ? info.name : info.title);
    section.add("p", "soft",
                fmt::format("{} Status M is mandatory, and O optional. 'Supported' and 'Stated' are the customer's "
                            "data. What is attested was not tested.",
                            info.origin == "standard" ? "The summaries are ours; the clauses have the binding words."
                                                      : "This table is " + origin_text(info) + "."));
    HtmlTable table(section, {{"Id", "id"},
                              {"Clause", "named"},
                              {"Requirement", "wide"},
                              {"Level", "named"},
                              {"Status", "named"},
                              {"Supported", "named"},
                              {"Result"}});
    for (const RequirementResult& requirement : run.requirements) {
      if (requirement.table == index) add_row(table, requirement);
    }
  }
}

}  // namespace sigconform
