#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "engine/judge/rulebook.h"
#include "engine/result/finding_words.h"

namespace sigconform {

/// One place where a rule does not hold.
struct Fault {
  std::uint32_t rule = 0;  ///< index into Rulebook::rules
  Location location;
  std::array<std::uint32_t, max_scopes> place{};  ///< the instance of each scope that it lies in, from 1; else 0
  std::uint64_t count = 1;
  SharedWords words;
};

/// A check that has just failed.
struct FailedCheck {
  std::uint32_t rule;  ///< index into Rulebook::rules
  const CheckGroup& group;
  const Check& check;
  Intervals operand;  ///< of a comparison
  SeriesFault in_series;
};

/// Finds the place of each fault in one format, and puts it into words.
class FaultDescriber {
 public:
  FaultDescriber(const Rulebook& book, std::size_t format);

  Fault describe(const FailedCheck& failed, Context context);

  /// The requirements that the causes of all faults so far break, beyond those that the rules cite.
  const std::set<std::size_t>& broken() const { return broken_; }

 private:
  FindingWords words_of(const FailedCheck& failed, std::uint32_t bits, const Context& context) const;
  void add_hints(const FailedCheck& failed, Context context, FindingWords& words);
  SharedWords share(FindingWords words);

  const Rulebook* book_;
  std::size_t format_;
  std::map<const Slot*, std::vector<Hint>> hints_by_field_;
  std::set<std::size_t> broken_;
  std::unordered_map<std::size_t, SharedWords> known_words_;  ///< by their hash
};

}  // namespace sigconform
