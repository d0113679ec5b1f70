#include <fmt/format.h>

#include <map>

#include "engine/base/text.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"
#include "reports/html/report_sections.h"

namespace sigconform {
namespace {

/// The indices of `rows`, by their table.
template <typename Row>
std::map<std::size_t, std::vector<std::size_t>> rows_by_table(const std::vector<Row>& rows) {
  std::map<std::size_t, std::vector<std::size_t>> tables;
  for (std::size_t i = 0; i < rows.size(); ++i) tables[rows[i].table].push_back(i);
  return tables;
}

/// "2 fail, 70 pass, 11 not tested".
template <typename Row>
std::string results_of(const std::vector<Row>& rows, const std::vector<std::size_t>& indices) {
  std::map<Result, std::size_t> counts;
  for (const std::size_t index : indices) ++counts[rows[index].result];
  std::vector<std::string> parts;
  for (const Result result :
       {Result::fail, Result::pass, Result::attested, Result::not_tested, Result::not_applicable}) {
    if (counts[result] != 0) parts.push_back(fmt::format("{} {}", counts[result], name_of(result)));
  }
  std::string text = join(parts, ", ");
  std::replace(text.begin(), text.end(), '-', ' ');
  return text;
}

std::string title_of(const TableInfo& table) { return table.title.empty() ? table.name : table.title; }

/// A table of which nothing applies stays closed, and is printed as its heading alone.
template <typename Row>
Element add_table_group(Element section, const TableInfo& table, const std::vector<Row>& rows,
                        const std::vector<std::size_t>& indices, bool open) {
  const bool idle = std::all_of(indices.begin(), indices.end(),
                                [&](std::size_t index) { return rows[index].result == Result::not_applicable; });
  const Element group = add_group(section, title_of(table), results_of(rows, indices), open && !idle);
  return idle ? group.set("data-idle", "") : group;
}

void add_reason(Element cell, std::string_view reason) {
  if (!reason.empty()) cell.text(" ").add("span", "reason", shortened(reason, 400));
}

void add_citing_rules(Element cell, const RunResult& run, std::vector<std::uint32_t> rules) {
  std::stable_partition(rules.begin(), rules.end(), [&](std::uint32_t rule) { return run.rules[rule].fail != 0; });
  const std::size_t shown = rules.size() <= 3 ? rules.size() : 2;
  for (std::size_t i = 0; i < shown; ++i)
    cell.text(i == 0 ? "" : ", ").link(rule_anchor(rules[i]), run.rules[rules[i]].id, "cited");
  if (shown < rules.size()) cell.text(" ").add("span", "soft cited", fmt::format("+ {} more", rules.size() - shown));
}

void add_requirement_table(Element group, const RunResult& run, const std::vector<std::size_t>& indices) {
  std::vector<HtmlTable::Heading> headings{{"Id", "id"},       {"Clause", "named"}, {"Requirement", "wide"},
                                           {"Level", "named"}, {"Status", "named"}, {"Supported", "named"},
                                           {"Range", "named"}, {"Rules", "named"},  {"Result"}};
  HtmlTable table(group.add("div", "requirements"), headings);
  for (const std::size_t index : indices) {
    const RequirementResult& requirement = run.requirements[index];
    mark_filterable(table.row(), level_number(requirement.level), name_of(requirement.result));
    table.cell(requirement.id);
    table.cell(requirement.clause);
    const Element summary = table.cell(requirement.summary);
    for (const std::string& format : requirement.formats) summary.text(" ").add("span", "tag", format);
    add_reason(summary, requirement.reason);
    table.cell(name_of(requirement.level));
    table.cell(requirement.optional ? "O" : "M");
    const Element supported = table.cell();
    if (requirement.supported) supported.text(*requirement.supported ? "yes" : "no");
    table.cell(shortened(requirement.supported_range, 400));
    if (!requirement.supported_range.empty())
      summary.add("span", "reason on-paper", "Range: " + shortened(requirement.supported_range, 400));
    add_citing_rules(table.cell(), run, requirement.rules);
    add_badge(table.cell(), name_of(requirement.result));
  }
}

void add_claims(Element section, const std::vector<Declaration>& claims) {
  if (claims.empty()) return;
  const Element group = add_group(section, "The supplier's claims", grouped_count(claims.size(), "claim"), true);
  group.add("p", "soft", "A claim passes when at least one record uses what is claimed.");
  HtmlTable table(group, {{"Claim"}, {"Result"}});
  const std::size_t shown = std::min<std::size_t>(claims.size(), 500);
  for (const Declaration& claim : std::span(claims).first(shown)) {
    mark_filterable(table.row(), "", name_of(claim.result));
    table.cell(shortened(claim.text, 300));
    add_badge(table.cell(), name_of(claim.result));
  }
  add_left_out(group, claims.size() - shown, "claim");
}

void add_assertion_table(Element group, const RunResult& run, const std::vector<std::size_t>& indices) {
  HtmlTable table(group, {{"Id", "id"},
                          {"What must hold", "wide"},
                          {"Level", "named"},
                          {"Pass", "number"},
                          {"Fail", "number"},
                          {"N/A", "number"},
                          {"Untested", "number"},
                          {"Result"}});
  for (const std::size_t index : indices) {
    const RuleResult& rule = run.rules[index];
    const bool warned = rule.result == Result::fail && rule.severity == Severity::warning;
    const Element row = table.row().set("id", rule_anchor(index));
    mark_filterable(row, level_number(rule.level), warned ? "fail warning" : name_of(rule.result));
    table.cell(rule.id);
    const Element title = table.cell(rule.title);
    std::vector<std::string> basis = rule.requirements;
    if (!rule.clause.empty()) basis.push_back("clause " + rule.clause);
    basis.insert(basis.end(), rule.decisions.begin(), rule.decisions.end());
    if (!basis.empty()) title.text(" ").add("span", "soft", "(" + join(basis, ", ") + ")");
    add_origin_tags(title, run, rule);
    if (rule.severity == Severity::warning && !warned) title.text(" ").add("span", "tag", "warning only");
    if (rule.result == Result::not_tested) add_reason(title, rule.reason);
    table.cell(name_of(rule.level));
    for (const std::uint64_t count : {rule.pass, rule.fail, rule.not_applicable, rule.not_tested})
      table.cell(grouped(count));
    add_badge(table.cell(), warned ? name_of(rule.severity) : name_of(rule.result));
  }
}

/// On paper, the rules with one result share a line. One that failed keeps its own.
void add_assertion_lines(Element group, const RunResult& run, const std::vector<std::size_t>& indices) {
  std::map<std::pair<Result, std::string>, std::vector<std::string>, std::greater<>> ids;
  const Element list = group.add("dl");
  for (const std::size_t index : indices) {
    const RuleResult& rule = run.rules[index];
    if (rule.result != Result::fail) {
      ids[{rule.result, rule.result == Result::not_tested ? rule.reason : ""}].push_back(rule.id);
      continue;
    }
    add_badge(list.add("dt"), rule.severity == Severity::warning ? name_of(rule.severity) : name_of(rule.result));
    list.add("dd", {},
             fmt::format("{}, on {}: {}", rule.id, grouped_count(rule.fail, "record"),
                         shortened(fault_text(run, rule), 300)));
  }
  for (const auto& [outcome, sharing] : ids) {
    add_badge(list.add("dt"), name_of(outcome.first));
    const Element line = list.add("dd");
    const std::vector<std::string> ranges = id_ranges(sharing);
    for (const std::string& range : ranges) line.text(&range == ranges.data() ? "" : ", ").add("span", "cited", range);
    add_reason(line, outcome.second);
  }
}

}  // namespace

void add_origin_tags(Element parent, const RunResult& run, const RuleResult& rule) {
  const TableInfo& table = run.suite.tables[rule.table];
  if (table.origin != "standard") {
    parent.text(" ").add("span", "tag", table.origin == "sigconform" ? "sigconform's rule" : "user's rule");
  }
  if (rule.reconstructed) parent.text(" ").add("span", "tag", "reconstructed");
}

void fill_requirements(Element section, const RunResult& run) {
  section.add("p", "soft",
              std::string("Status: M is mandatory, O optional. Supported and Range are the supplier's columns") +
                  (run.statement ? ". An attested requirement is confirmed by the supplier, and was not tested."
                                 : ", and are empty as no statement was given."));
  for (const auto& entry : rows_by_table(run.requirements)) {
    const TableInfo& table = run.suite.tables[entry.first];
    const Element group = add_table_group(section, table, run.requirements, entry.second, run.statement.has_value());
    group.add("p", "soft",
              table.origin == "standard" ? "Table A.1 of the standard, with summaries in our words."
                                         : "This table is " + origin_text(table) + ".");
    add_requirement_table(group, run, entry.second);
  }
  if (run.statement) add_claims(section, run.statement->declarations);
}

void fill_assertions(Element section, const RunResult& run) {
  section.add("p", "soft on-screen",
              "Each rule of the suite, with the number of records that gave each result. N/A: not applicable.");
  for (const auto& entry : rows_by_table(run.rules)) {
    const TableInfo& table = run.suite.tables[entry.first];
    const Element group = add_table_group(section, table, run.rules, entry.second, false);
    group.add("p", "soft", "These rules are " + origin_text(table) + ".");
    add_assertion_table(group.add("div", "on-screen"), run, entry.second);
    add_assertion_lines(group.add("div", "on-paper"), run, entry.second);
  }
}

}  // namespace sigconform
