#pragma once

#include <map>
#include <vector>

#include "engine/judge/rulebook.h"

namespace sigconform {

inline constexpr std::int64_t table_format_version = 1;

/// Checks and compiles the tables into `book`, whose `tables` already describe them, in the same order. A table may
/// cite what any other defines. `originals` has, by index, the shipped table whose place a copy takes.
void read_tables(const std::vector<YamlNode>& roots, Rulebook& book,
                 const std::map<std::size_t, YamlNode>& originals = {});

Severity read_severity(const YamlNode& node);

}  // namespace sigconform
