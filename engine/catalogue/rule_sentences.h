#pragma once

#include <string>
#include <vector>

#include "engine/judge/rulebook.h"

namespace sigconform {

/// What a rule tests and what its findings can say, as sentences, with no record at hand.
struct RuleSentences {
  std::vector<std::string> demands;
  std::vector<std::string> failures;
  std::vector<std::string> causes;
  std::vector<std::string> hints;
  std::vector<std::string> tolerances;
  bool has_stand_ins = false;  ///< for values that only a record can give
  bool is_incomplete = false;  ///< the rule has no words at all, so only its expressions can explain it
};

RuleSentences sentences_of(const Rulebook& book, const Rule& rule);

/// With a capital letter and a full stop.
std::string sentence(std::string_view text);

}  // namespace sigconform
