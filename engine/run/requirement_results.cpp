#include "engine/run/requirement_results.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/run/channel_coverage.h"
#include "engine/run/claims.h"

namespace sigconform {
namespace {

/// What the records, and the rules that cite one requirement, have shown.
struct Standing {
  bool failed = false;
  bool passed = false;
  bool printed_row_open = false;
  FormatSet formats = 0;       ///< those of this run that it applies to
  FormatSet with_subject = 0;  ///< of these, the ones that may have what it is about
  FormatSet open_in = 0;
  std::vector<std::string> open;  ///< why it is undecided

  void leave_open(FormatSet where, const std::string& reason) {
    open_in |= where;
    if (std::find(open.begin(), open.end(), reason) == open.end()) open.push_back(reason);
  }
};

/// One requirement in one format that has records.
class FormatWeigher {
 public:
  FormatWeigher(const SummaryInput& input, std::size_t index, std::size_t format, Standing& standing)
      : input_(input),
        book_(input.book),
        index_(index),
        requirement_(book_.requirements[index]),
        format_(format),
        tally_(input.tally.formats[format]),
        standing_(standing) {}

  void weigh(const std::vector<std::uint32_t>& rules) {
    standing_.failed = standing_.failed || tally_.broken.contains(index_);
    const bool applies = contains(requirement_.formats, format_);
    if (lacks_subject(requirement_)) return;
    if (applies) standing_.with_subject |= here();
    if (requirement_.level == Level::three_c) return;
    for (const std::uint32_t index : rules) {
      const Rule& rule = book_.rules[index];
      // A warning is about what conforms, so it decides nothing.
      if (rule.table_severity == Severity::warning || !book_.cites(rule, index_, format_)) continue;
      standing_.failed = standing_.failed || tally_.rules[index].of(Result::fail) != 0;
      if (applies) weigh_rule(rule, tally_.rules[index]);
    }
    if (applies) conclude();
  }

 private:
  FormatSet here() const { return 1U << format_; }

  void leave_open(std::string_view reason) {
    standing_.leave_open(here(), fmt::format("format {}: {}", book_.vocabulary->formats[format_].name, reason));
  }

  bool lacks_subject(const Requirement& requirement) const {
    return requirement.subject && contains(requirement.formats, format_) &&
           tally_.sightings[requirement.subject->probe] == 0;
  }

  /// A rule is there for the requirements of its own level. The lines, for one, are of no use without X and Y.
  bool has_nothing_to_test(const Rule& rule) const {
    bool any = false;
    for (const std::size_t cited : rule.requirements) {
      if (book_.requirements[cited].level != rule.level || !contains(book_.requirements[cited].formats, format_))
        continue;
      if (!lacks_subject(book_.requirements[cited])) return false;
      any = true;
    }
    return any;
  }

  void weigh_rule(const Rule& rule, const ResultCounts& counts) {
    // A requirement below level 3 does not wait for level 3, and a rule below level 3 cannot pass one of level 3.
    const bool of_level_3 = requirement_.level >= Level::three_a;
    if (!of_level_3 && rule.level >= Level::three_a) return;
    const bool printed = rule.is_printed;
    // A user's own rule can fail one of our requirements, but cannot pass it.
    const bool may_decide = printed ? requirement_.printed_rows_decide : !rule.is_added || requirement_.is_added;
    if (of_level_3 == (rule.level >= Level::three_a) && may_decide) {
      has_deciding_rule_ = true;
      passed_ = passed_ || counts.of(Result::pass) != 0;
    }
    if (counts.asked() == 0 && !has_nothing_to_test(rule)) {
      leave_open(why_not_asked(input_, rule));
      waits_for_rule_ = true;
      standing_.printed_row_open = standing_.printed_row_open || printed;
    } else if (counts.of(Result::not_tested) != 0) {
      leave_open("some records could not be tested");
    }
  }

  void conclude() {
    standing_.passed = standing_.passed || passed_;
    if (!has_deciding_rule_) {
      standing_.leave_open(here(), fmt::format("the suite {} has no rule that decides it", book_.name));
      return;
    }
    if (requirement_.every_channel && !waits_for_rule_) {
      for (const std::string& gap : channels_not_shown(book_, tally_.sightings)) leave_open(gap);
    }
    if (requirement_.subject && !passed_ && (standing_.open_in & here()) == 0) {
      leave_open(fmt::format("a record has {}, but no such record could be tested for it{}",
                             requirement_.subject->words,
                             requirement_.level >= Level::three_a ? " against the evidence" : ""));
    }
  }

  const SummaryInput& input_;
  const Rulebook& book_;
  std::size_t index_;
  const Requirement& requirement_;
  std::size_t format_;
  const Tally::OfFormat& tally_;
  Standing& standing_;
  bool has_deciding_rule_ = false;
  bool waits_for_rule_ = false;
  bool passed_ = false;
};

Standing weigh_requirement(const SummaryInput& input, std::size_t index, const std::vector<std::uint32_t>& rules) {
  const Requirement& requirement = input.book.requirements[index];
  Standing standing;
  for (std::size_t format = 0; format < input.tally.formats.size(); ++format) {
    const FormatSet here = requirement.formats & 1U << format;
    if (input.tally.formats[format].records != 0) {
      standing.formats |= here;
      FormatWeigher(input, index, format, standing).weigh(rules);
    } else if (input.statement != nullptr && (input.statement->claimed.formats & here) != 0) {
      standing.formats |= here;
      standing.leave_open(here,
                          fmt::format("format {}: there are no records", input.book.vocabulary->formats[format].name));
    }
  }
  return standing;
}

bool is_affirmed(const Answers& answers, const std::string& id) {
  const auto answer = answers.find(upper_case(id));
  return answer != answers.end() && answer->second.yes;
}

void conclude(const Statement* statement, const Requirement& requirement, Standing& standing,
              RequirementResult& result) {
  if (statement != nullptr) {
    result.supported = (requirement.formats & statement->claimed.formats) != 0 &&
                       (!requirement.optional || is_affirmed(statement->optional, requirement.id));
    if (*result.supported) result.supported_range = supported_range(*statement, requirement);
  }
  // A statement cannot decline what the records visibly have.
  const bool declined =
      requirement.optional && result.supported == false && !(requirement.subject && standing.with_subject != 0);
  const bool to_attest = requirement.level == Level::three_c && standing.with_subject != 0;
  const bool attested = to_attest && statement != nullptr && is_affirmed(statement->attestations, requirement.id);
  if (to_attest && !attested)
    standing.leave_open(standing.with_subject, "it needs the supplier's attestation in the statement");
  if (requirement.optional && result.supported == true && !standing.passed && standing.open.empty())
    standing.leave_open(standing.formats, "the statement supports it, but no record uses it");

  if (standing.failed) {
    result.result = Result::fail;
  } else if (standing.formats == 0) {
    result.reason = "no record is in a format that it applies to";
  } else if (declined) {
    result.reason = "optional, and the statement does not support it";
  } else if (!standing.open.empty()) {
    result.result = Result::not_tested;
    result.reason = join(standing.open, "; ");
  } else if (attested) {
    result.result = Result::attested;
    result.reason = "attested by " + statement->attested_by;
  } else if (standing.passed) {
    result.result = Result::pass;
  } else {
    result.reason = "no record has " + (requirement.subject ? requirement.subject->words : "what it is about");
  }
}

/// Table A.1 has no row about all channels of the compact format, but they must be shown like any others (D19).
void add_formats_not_shown(const SummaryInput& input, FormatSet named_already, RequirementSummary& summary) {
  for (std::size_t format = 0; format < all_formats.size(); ++format) {
    const Tally::OfFormat& tally = input.tally.formats[format];
    if (tally.records == 0 || contains(named_already, format)) continue;
    for (const std::string& gap : channels_not_shown(input.book, tally.sightings)) {
      summary.undecided[level_index(Level::three_a)] |= 1U << format;
      summary.missing.push_back(fmt::format("format {}: {}", all_formats[format].name, gap));
    }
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
  FormatSet channels_open_in = 0;
  for (std::size_t index = 0; index < book.requirements.size(); ++index) {
    RequirementResult& result = summary.results[index];
    Standing standing = weigh_requirement(input, index, result.rules);
    conclude(input.statement, book.requirements[index], standing, result);
    if (result.result != Result::not_tested) continue;
    summary.undecided[level_index(result.level)] |= standing.open_in;
    summary.printed_row_undecided = summary.printed_row_undecided || standing.printed_row_open;
    if (book.requirements[index].every_channel) channels_open_in |= standing.open_in;
    for (const std::string& reason : standing.open) {
      auto group = std::find_if(ids_by_reason.begin(), ids_by_reason.end(),
                                [&](const auto& known) { return known.first == reason; });
      if (group == ids_by_reason.end()) group = ids_by_reason.insert(group, {reason, {}});
      group->second.push_back(result.id);
    }
  }
  for (const auto& [reason, ids] : ids_by_reason)
    summary.missing.push_back(fmt::format("{} undecided: {}", join(ids, ", "), reason));
  add_formats_not_shown(input, channels_open_in, summary);
  return summary;
}

}  // namespace sigconform
