#pragma once

#include "engine/judge/rulebook.h"

namespace sigconform {

/// Compiles the conditions of a rule's row, or of a procedure: its own `field` or `holds`, then its `checks`.
std::vector<CheckGroup> read_groups(const YamlNode& row, const Rulebook& book);

/// An entry of a table's `hints`, once for each of its fields.
std::vector<FieldHint> read_field_hints(const YamlNode& row, const Rulebook& book);

}  // namespace sigconform
