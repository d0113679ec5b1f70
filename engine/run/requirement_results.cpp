#include "engine/run/requirement_results.h"

#include <fmt/core.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/run/claims.h"

namespace sigconform {
namespace {

/// What the rules that cite one requirement have shown.
struct Standing {
  bool failed = false;
  bool passed = false;
  bool printed_row_open = false;
  FormatSet formats = 0;  ///< those that it applies to in this run
  FormatSet open_in = 0;
  std::vector<std::string> open;  ///< why it is undecided

  void leave_open(FormatSet where, const std::string& reason) {
    open_in |= where;
    if (std::find(open.begin(), open.end(), reason) == open.end()) open.push_back(reason);
  }
};

void weigh_format(const SummaryInput& input, std::size_t index, const std::vector<std::uint32_t>& rules,
                  std::size_t format, Standing& standing) {
  const Requirement& requirement = input.book.requirements[index];
  const Tally::OfFormat& tally = input.tally.formats[format];
  const bool applies = contains(requirement.formats, format);
  const bool claimed = input.statement != nullptr && contains(input.statement->claimed.formats, format);
  if (tally.records == 0 && !claimed) return;
  const std::string_view name = input.book.vocabulary->formats[format].name;
  const FormatSet here = 1U << format;
  if (applies) standing.formats |= here;
  if (requirement.level == Level::three_c) return;
  if (tally.records == 0) {
    if (applies) standing.leave_open(here, fmt::format("format {}: there are no records", name));
    return;
  }

  bool has_deciding_rule = false;
  for (const std::uint32_t rule_index : rules) {
    const Rule& rule = input.book.rules[rule_index];
    // A warning is about what conforms, so it decides nothing.
    if (rule.table_severity == Severity::warning || !input.book.cites(rule, index, format)) continue;
    const ResultCounts& counts = tally.rules[rule_index];
    standing.failed = standing.failed || counts.of(Result::fail) != 0;
    // A rule below level 3 cannot pass a level 3 requirement, and a lower requirement does not wait for level 3.
    const bool decides = (rule.level >= Level::three_a) == (requirement.level >= Level::three_a);
    if (!applies || (!decides && rule.level >= Level::three_a)) continue;
    has_deciding_rule = has_deciding_rule || decides;
    standing.passed = standing.passed || (decides && counts.of(Result::pass) != 0);
    if (counts.asked() == 0) {
      standing.leave_open(here, fmt::format("format {}: {}", name, why_not_asked(input, rule)));
      standing.printed_row_open = standing.printed_row_open || input.book.tables[rule.table].is_standard();
    } else if (counts.of(Result::not_tested) != 0) {
      standing.leave_open(here, fmt::format("format {}: some records could not be tested", name));
    }
  }
  if (applies && !has_deciding_rule)
    standing.leave_open(here, fmt::format("the suite {} has no rule that decides it", input.book.name));
}

bool is_affirmed(const Answers& answers, const std::string& id) {
  const auto answer = answers.find(upper_case(id));
  return answer != answers.end() && answer->second.yes;
}

void conclude(const SummaryInput& input, const Requirement& requirement, Standing& standing,
              RequirementResult& result) {
  const Statement* const statement = input.statement;
  if (statement != nullptr) {
    result.supported = (requirement.formats & statement->claimed.formats) != 0 &&
                       (!requirement.optional || is_affirmed(statement->optional, requirement.id));
    if (*result.supported) result.supported_range = supported_range(*statement, requirement);
  }
  const bool attestable = requirement.level == Level::three_c;
  if (standing.failed) {
    result.result = Result::fail;
  } else if (standing.formats == 0) {
    result.reason = "no record is in a format that it applies to";
  } else if (requirement.optional && result.supported == false) {
    result.reason = "optional, and the statement does not support it";
  } else if (attestable && statement != nullptr && is_affirmed(statement->attestations, requirement.id)) {
    result.result = Result::attested;
    result.reason = "attested by " + statement->attested_by;
  } else if (attestable || !standing.open.empty() ||
             (!standing.passed && requirement.optional && statement != nullptr)) {
    if (attestable) standing.leave_open(standing.formats, "it needs the supplier's attestation in the statement");
    if (standing.open.empty())
      standing.leave_open(standing.formats, "the statement supports it, but no record exercises it");
    result.result = Result::not_tested;
    result.reason = join(standing.open, "; ");
  } else if (standing.passed) {
    result.result = Result::pass;
  } else {
    result.reason = "no record has what it is about";
  }
}

}  // namespace

RequirementSummary sum_up_requirements(const SummaryInput& input) {
  const Rulebook& book = input.book;
  RequirementSummary summary;
  summary.results.reserve(book.requirements.size());
  for (const Requirement& requirement : book.requirements) {
    summary.results.push_back({requirement.id, requirement.table, requirement.summary, requirement.clause,
                               requirement.level, requirement.optional, book.format_names(requirement.formats)});
  }
  for (std::uint32_t index = 0; index < book.rules.size(); ++index) {
    for (const std::size_t cited : book.rules[index].requirements) summary.results[cited].rules.push_back(index);
  }

  std::vector<std::pair<std::string, std::vector<std::string>>> ids_by_reason;
  for (std::size_t index = 0; index < book.requirements.size(); ++index) {
    RequirementResult& result = summary.results[index];
    Standing standing;
    for (std::size_t format = 0; format < input.tally.formats.size(); ++format)
      weigh_format(input, index, result.rules, format, standing);
    conclude(input, book.requirements[index], standing, result);
    if (result.result != Result::not_tested) continue;
    summary.undecided[level_index(result.level)] |= standing.open_in;
    summary.printed_row_undecided = summary.printed_row_undecided || standing.printed_row_open;
    for (const std::string& reason : standing.open) {
      auto group = std::find_if(ids_by_reason.begin(), ids_by_reason.end(),
                                [&](const auto& known) { return known.first == reason; });
      if (group == ids_by_reason.end()) group = ids_by_reason.insert(group, {reason, {}});
      group->second.push_back(result.id);
    }
  }
  for (const auto& [reason, ids] : ids_by_reason)
    summary.missing.push_back(fmt::format("{} undecided: {}", join(ids, ", "), reason));
  return summary;
}

}  // namespace sigconform
