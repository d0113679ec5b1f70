#include "reports/common/run_notes.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// One for each rule, those that fail the run first.
std::vector<std::string> new_finding_lines(const RunResult& run) {
  struct NewFindings {
    std::uint64_t count = 0;
    const RecordResult* first = nullptr;
  };
  std::map<std::pair<bool, std::uint32_t>, NewFindings> by_rule;
  for (const RecordResult& record : run.records) {
    const auto add = [&](std::uint32_t rule, bool known, std::uint64_t count) {
      if (known) return;
      NewFindings& found = by_rule[{!run.counts(run.rules[rule].severity), rule}];
      if (found.count == 0) found.first = &record;
      found.count += count;
    };
    for (const Finding& finding : record.more().findings) add(finding.rule, finding.known, 1);
    for (const OmittedFindings& omitted : record.more().omitted) add(omitted.rule, omitted.known, omitted.count);
  }
  std::vector<std::string> lines;
  for (const auto& [key, found] : by_rule) {
    const RuleResult& rule = run.rules[key.second];
    lines.push_back(fmt::format("{}: {}, {}in {}", rule.id, count_of(found.count, name_of(rule.severity)),
                                found.count == 1 ? "" : "the first ", found.first->path()));
  }
  return lines;
}

std::string outcome_of(const AcceptedFault& fault, const RunResult& run) {
  if (fault.findings != 0) return fmt::format(", {}: {}", count_of(fault.findings, "finding"), fault.reason);
  const auto rule = std::ranges::find(run.rules, fault.id, &RuleResult::id);
  if (rule == run.rules.end()) return " is no rule of this run";
  if (rule->pass + rule->fail == 0 || rule->not_tested != 0) return " was not tested on every record of this run";
  return " has no finding in this run; if it is fixed, take it out of the list";
}

std::vector<std::string> known_fault_lines(const RunResult& run, const BaselineComparison& baseline, bool met) {
  std::vector<std::string> lines;
  for (const AcceptedFault& fault : baseline.accepted) {
    if ((fault.findings != 0) == met)
      lines.push_back(fault.id + (fault.field.empty() ? "" : " at " + fault.field) + outcome_of(fault, run));
  }
  return lines;
}

std::string_view exit_code_reason(const RunResult& run) {
  if (!run.strict_failures.empty()) return "because of --strict";
  if (run.exit_code == 0) return "the baseline knows every failure";
  return run.exit_code == 1 ? "there are failures that the baseline does not know"
                            : "no new failure, but something asked for was not tested";
}

}  // namespace

std::vector<NamedText> gate_notes(const RunResult& run, std::size_t most) {
  std::vector<NamedText> notes;
  const auto add = [&](const char* label, const std::vector<std::string>& lines) {
    for (std::size_t i = 0; i < std::min(most, lines.size()); ++i) notes.push_back({label, printable(lines[i])});
    if (lines.size() > most) notes.push_back({label, fmt::format("and {} more", lines.size() - most)});
  };
  if (run.baseline) {
    add("Accepted", known_fault_lines(run, *run.baseline, true));
    add("Not met", known_fault_lines(run, *run.baseline, false));
    add("New", new_finding_lines(run));
    if (run.baseline->lost_records != 0 && run.strict_failures.empty()) {
      add("Lost", {fmt::format("the baseline had {}; with --strict, a loss fails the run",
                               count_of(run.baseline->lost_records, "more record"))});
    }
  }
  add("Strict", run.strict_failures);
  if (!run.strict_failures.empty() || (run.baseline && run.verdict == Verdict::fail)) {
    add("Exit code", {fmt::format("{} ({})", run.exit_code, exit_code_reason(run))});
  }
  return notes;
}

}  // namespace sigconform
