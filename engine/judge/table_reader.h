#pragma once

#include <vector>

#include "engine/judge/rulebook.h"

namespace sigconform {

inline constexpr std::int64_t table_format_version = 1;

/// Checks and compiles the tables into `book`, whose `tables` already describe them, in the same order. A table may
/// cite what any other defines.
void read_tables(const std::vector<YamlNode>& roots, Rulebook& book);

Severity read_severity(const YamlNode& node);

}  // namespace sigconform
