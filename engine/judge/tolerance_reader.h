#pragma once

#include "engine/judge/rulebook.h"

namespace sigconform {

/// Sets one of a suite's tolerances, and notes the change if it had another value. True if it is new.
bool read_tolerance(const std::string& name, const YamlNode& node, Rulebook& book);

/// Whether any text under `node` reads the tolerance.
bool mentions_tolerance(const YamlNode& node, std::string_view name);

}  // namespace sigconform
