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
    Value (*read)(Subject&, std::size_t index);
    std::size_t index_scope;
    std::size_t member;
    bool has_member;
    Interval sure;
    Entry entry;
  };

  struct Rows {
    std::vector<PlainRow> plain;
    std::vector<Entry> others;
  };

  /// Rows on fields of one named instance. Where a subject lacks that instance, none of them applies.
  struct MemberRows {
    std::size_t scope;
    std::size_t member;
    Rows rows;
  };

  struct ProbeEntry {
    std::size_t index;  ///< into Rulebook::probes
    bool by_member;
  };

  struct ScopePlan {
    Rows rows;
    std::vector<MemberRows> of_members;
    std::vector<ProbeEntry> probes;
    std::vector<std::size_t> inner_scopes;  ///< those with anything to judge
  };

  Plan(const Rulebook& rulebook, std::size_t format, const Request& request);
  Plan(Plan&&) = default;  // its entries point into `own_checks`, so it cannot be copied

  const Rulebook* book;
  Request request;
  std::vector<std::uint32_t> rules;             ///< indexes into Rulebook::rules
  std::vector<std::uint32_t> lacking_evidence;  ///< positions in `rules`
  std::vector<ScopePlan> scopes;
  std::vector<std::vector<CheckGroup>> own_checks;  ///< of the rules that the book has left unread
};

}  // namespace sigconform
