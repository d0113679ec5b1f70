#pragma once

#include <string>

#include "engine/judge/rulebook.h"

// Two rows test the same if their fingerprints are equal. Words, layout, the spelling of numbers and severity are no
// part of a fingerprint, and a tolerance stands in it by its name.

namespace sigconform {

std::string fingerprint_of(const std::vector<CheckGroup>& groups);
std::string fingerprint_of(const Rulebook& book, const Rule& rule);
std::string fingerprint_of(const Rulebook& book, const Requirement& requirement);
std::string fingerprint_of(const Rulebook& book, const Coverage& coverage);

/// Of each hint, in a rule or apart from any, that names requirements as broken.
std::vector<std::string> fingerprints_of_breaking_hints(const Rulebook& book);

/// Whether a fingerprint holds the tolerance.
bool uses_tolerance(const std::string& fingerprint, const std::string& name);

}  // namespace sigconform
