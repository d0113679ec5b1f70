#pragma once

#include <vector>

#include "engine/judge/rulebook.h"

namespace sigconform {

/// Which rules a run asks for.
struct Request {
  int level = 2;
  EvidenceSet evidence = 0;
  bool insists = false;  ///< rules whose evidence is lacking are asked for all the same, and so are not tested
};

/// Why a rule does not run on any record under this request; empty if it does.
std::string why_not_run(const Rulebook& book, const Rule& rule, const Request& request);

/// The rules that run on one format, laid out by scope.
struct Plan {
  struct Entry {
    std::uint32_t position;  ///< of the rule in `rules`
    const CheckGroup* group;
  };

  /// A row with one number and a fixed operand. Most are, and most values lie in its first interval.
  struct PlainRow {
    SlotUse field;
    Interval sure;
    Entry entry;
  };

  /// A check of any other row, or the condition of its group, or the taking of its figures. The parts that every
  /// subject needs are named here, since to find them through the group takes longer than to run them.
  struct Step {
    const Expression::Node* when = nullptr;  ///< unless this is true, the step and `guarded` more are passed over
    const Expression::Node* holds = nullptr;
    const Comparison* comparison = nullptr;
    const Check* check = nullptr;
    Entry entry;
    std::uint32_t guarded = 0;
    std::uint32_t later = 0;  ///< steps of the same group that follow
  };

  struct Rows {
    std::vector<PlainRow> plain;
    std::vector<Step> steps;
  };

  struct ScopePlan {
    Rows rows;
    /// By member: rows of the parent scope on its fields. Where a subject lacks the member, none of them applies.
    std::vector<Rows> of_members;
    std::vector<std::size_t> questions;     ///< indexes into Rulebook::questions
    std::vector<std::size_t> inner_scopes;  ///< those with anything to judge
  };

  Plan(const Rulebook& rulebook, std::size_t format, const Request& request);
  Plan(Plan&&) = default;  // its entries point into `checks`, so it cannot be copied

  const Rulebook* book;
  std::size_t format;
  Request request;
  std::vector<std::uint32_t> rules;             ///< indexes into Rulebook::rules
  std::vector<std::uint32_t> lacking_evidence;  ///< positions in `rules`
  std::vector<ScopePlan> scopes;
  std::vector<std::vector<CheckGroup>> checks;
};

}  // namespace sigconform
