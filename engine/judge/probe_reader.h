#pragma once

#include "engine/judge/rulebook.h"

namespace sigconform {

/// Compiles the `subject` of a requirement's row, if it has one.
std::optional<RequirementSubject> read_subject(const YamlNode& row, FormatSet formats, Rulebook& book);

/// Compiles an entry of a table's `coverage`.
Coverage read_coverage(const YamlNode& row, FormatSet formats, EvidenceSet evidence, Rulebook& book);

}  // namespace sigconform
