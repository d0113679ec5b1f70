#pragma once

#include <string>

#include "engine/judge/rulebook.h"

namespace sigconform {

// What a suite holds, for `list` and `explain`. Each gives the whole text.

std::string list_as_text(const Rulebook& book);
std::string list_as_json(const Rulebook& book);

/// The manual's pages of rules, of fields and of decisions.
std::string rule_reference(const Rulebook& book);
std::string field_reference(const Vocabulary& vocabulary);
std::string decision_reference(const Rulebook& book);

/// A rule, requirement, decision or mistake, by its id in any letter case. Throws RunError, naming the nearest, if
/// there is none. With `expressions`, a rule's conditions are also given as its table has them.
std::string explain(const Rulebook& book, const std::string& id, bool expressions);

}  // namespace sigconform
