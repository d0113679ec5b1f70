#pragma once

#include "engine/judge/rulebook.h"

namespace sigconform {

/// Compiles the conditions of a rule's row, or of a procedure: its own `field` or `holds`, then its `checks`.
std::vector<CheckGroup> read_groups(const YamlNode& row, const Rulebook& book);

/// An entry of `hints`.
Hint read_hint(const YamlNode& entry, Names& names, const Rulebook& book);

}  // namespace sigconform
