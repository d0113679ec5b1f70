#include "engine/run/requirement_results.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/base/text.h"
#include "engine/run/summary.h"

namespace sigconform {
namespace {

using Claims = std::vector<ClaimEvidence*>;

/// What the records, and the rules that cite one requirement, have shown.
struct Standing {
  bool failed = false;
  bool passed = false;
  bool printed_row_open = false;
  Claims claims;        ///< those that it applies to
  Claims with_subject;  ///< of these, the ones that may have what it is about
  Claims open_in;
  Claims assumed_in;              ///< where it rests on an assumption alone
  std::string assumption;         ///< which that is
  std::vector<std::string> open;  ///< why it is undecided

  void leave_open(const Claims& where, const std::string& reason) {
    open_in.insert(open_in.end(), where.begin(), where.end());
    if (std::find(open.begin(), open.end(), reason) == open.end()) open.push_back(reason);
  }
};

/// One requirement for one claim that has records.
class ClaimWeigher {
 public:
  ClaimWeigher(const SummaryInput& input, std::size_t index, ClaimEvidence& claim, Standing& standing)
      : input_(input),
        book_(input.book),
        index_(index),
        requirement_(book_.requirements[index]),
        claim_(claim),
        format_(claim.format),
        tally_(claim.all.tally),
        standing_(standing) {}

  void weigh(const std::vector<std::uint32_t>& rules) {
    standing_.failed = standing_.failed || tally_.broken.contains(index_);
    const bool applies = contains(requirement_.formats, format_);
    if (lacks_subject(requirement_)) return;
    if (applies) standing_.with_subject.push_back(&claim_);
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
  void leave_open(std::string_view reason) {
    standing_.leave_open({&claim_}, fmt::format("{}: {}", claim_.name, reason));
  }

  bool lacks_subject(const Requirement& requirement) const {
    return requirement.subject && contains(requirement.formats, format_) &&
           tally_.sightings[requirement.subject->question] == 0;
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
      standing_.leave_open({&claim_}, fmt::format("the suite {} has no rule that decides it", book_.name));
      return;
    }
    if (requirement_.every_channel && !waits_for_rule_) {
      for (const std::string& gap : claim_.channels_not_shown(book_)) leave_open(gap);
    }
    if (passed_ && input_.certifies && requirement_.level >= Level::three_a) note_assumption();
    if (requirement_.subject && !passed_ && std::ranges::count(standing_.open_in, &claim_) == 0) {
      leave_open(fmt::format("a record has {}, but no such record could be tested for it{}",
                             requirement_.subject->words,
                             requirement_.level >= Level::three_a ? " against the evidence" : ""));
    }
  }

  /// What agrees only with something that the plan or the same records supplied could not have failed (D23).
  void note_assumption() {
    std::uint32_t channels = requirement_.every_channel ? claim_.all.sampled_channels : 0;
    if (requirement_.claim == "constants") channels = claim_.all.constant_channels;
    channels &= claim_.assumed_channels(book_);
    if (channels != 0) {
      standing_.assumption = "only what the plan assumes of the pen data speaks for " + channel_names(channels);
    } else if (requirement_.claim == "ranges" && input_.statement != nullptr && input_.statement->ranges_from_records) {
      standing_.assumption = "the ranges agree only with a statement that was filled in from records";
    } else {
      return;
    }
    standing_.assumed_in.push_back(&claim_);
  }

  const SummaryInput& input_;
  const Rulebook& book_;
  std::size_t index_;
  const Requirement& requirement_;
  ClaimEvidence& claim_;
  std::size_t format_;
  const FormatTally& tally_;
  Standing& standing_;
  bool has_deciding_rule_ = false;
  bool waits_for_rule_ = false;
  bool passed_ = false;
};

Standing weigh_requirement(const SummaryInput& input, std::size_t index, const std::vector<std::uint32_t>& rules,
                           std::vector<ClaimEvidence>& claims) {
  Standing standing;
  for (ClaimEvidence& claim : claims) {
    const bool applies = contains(input.book.requirements[index].formats, claim.format);
    if (applies) standing.claims.push_back(&claim);
    if (claim.all.tally.records != 0) {
      ClaimWeigher(input, index, claim, standing).weigh(rules);
    } else if (applies) {
      standing.leave_open({&claim}, claim.name + ": there are no records");
    }
  }
  return standing;
}

/// A campaign of a lower level says nothing of the levels above it.
bool is_left_aside(const SummaryInput& input, Level level) {
  return input.certifies && std::cmp_greater_equal(level_index(level), input.request.level);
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
  // A statement cannot decline what the records visibly have.
  const bool declined =
      requirement.optional && result.supported == false && !(requirement.subject && !standing.with_subject.empty());
  const bool to_attest = requirement.level == Level::three_c && !standing.with_subject.empty();
  const bool attested = to_attest && statement != nullptr && is_affirmed(statement->attestations, requirement.id);
  if (to_attest && !attested)
    standing.leave_open(standing.with_subject, "it needs the supplier's attestation in the statement");
  if (requirement.optional && result.supported == true && !standing.passed && standing.open.empty())
    standing.leave_open(standing.claims, "the statement supports it, but no record uses it");

  if (declined) standing.open_in.clear();
  for (ClaimEvidence* claim : standing.open_in) claim->undecided[level_index(requirement.level)] = true;
  for (ClaimEvidence* claim : attested ? standing.with_subject : standing.assumed_in) {
    if (!is_left_aside(input, requirement.level)) claim->attested.push_back(requirement.id);
  }

  if (standing.failed) {
    result.result = Result::fail;
  } else if (standing.claims.empty()) {
    result.reason = "no record is in a format that it applies to";
  } else if (declined) {
    result.reason = "optional, and the statement does not support it";
  } else if (is_left_aside(input, requirement.level) && !standing.with_subject.empty()) {
    result.result = Result::not_tested;
    result.reason = fmt::format("level {} was not asked for", level_index(requirement.level) + 1);
  } else if (!standing.open.empty()) {
    result.result = Result::not_tested;
    result.reason = join(standing.open, "; ");
  } else if (attested) {
    result.result = Result::attested;
    result.reason = "attested by " + statement->attested_by;
  } else if (!standing.assumed_in.empty()) {
    result.result = Result::attested;
    result.reason = standing.assumption;
  } else if (standing.passed) {
    result.result = Result::pass;
  } else {
    result.reason = "no record has " + (requirement.subject ? requirement.subject->words : "what it is about");
  }
}

/// Table A.1 has no row about all channels of the compact format, but they must be shown like any others (D19).
void add_channels_not_shown(const Rulebook& book, ClaimEvidence& claim, RequirementSummary& summary) {
  for (const std::string& gap : claim.channels_not_shown(book)) {
    claim.undecided[level_index(Level::three_a)] = true;
    summary.missing.push_back(claim.name + ": " + gap);
  }
}

}  // namespace

RequirementSummary sum_up_requirements(const SummaryInput& input, std::vector<ClaimEvidence>& claims) {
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
  std::set<const ClaimEvidence*> channels_open_in;
  for (std::size_t index = 0; index < book.requirements.size(); ++index) {
    RequirementResult& result = summary.results[index];
    Standing standing = weigh_requirement(input, index, result.rules, claims);
    conclude(input, book.requirements[index], standing, result);
    if (result.result != Result::not_tested || is_left_aside(input, result.level)) continue;
    summary.printed_row_undecided = summary.printed_row_undecided || standing.printed_row_open;
    if (book.requirements[index].every_channel)
      channels_open_in.insert(standing.open_in.begin(), standing.open_in.end());
    for (const std::string& reason : standing.open) {
      auto group = std::find_if(ids_by_reason.begin(), ids_by_reason.end(),
                                [&](const auto& known) { return known.first == reason; });
      if (group == ids_by_reason.end()) group = ids_by_reason.insert(group, {reason, {}});
      group->second.push_back(result.id);
    }
  }
  for (const auto& [reason, ids] : ids_by_reason)
    summary.missing.push_back(fmt::format("{} undecided: {}", join(ids, ", "), reason));
  for (ClaimEvidence& claim : claims) {
    const bool has_records = claim.format < all_formats.size() && claim.all.tally.records != 0;
    if (has_records && !channels_open_in.contains(&claim) && !is_left_aside(input, Level::three_a))
      add_channels_not_shown(book, claim, summary);
  }
  return summary;
}

}  // namespace sigconform
