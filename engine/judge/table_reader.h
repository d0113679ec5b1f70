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

/// Compiles the conditions of a rule's row, or of a procedure: its own `field` or `holds`, then its `checks`.
std::vector<CheckGroup> read_groups(const YamlNode& row, const Rulebook& book);

/// An entry of a table's `hints`, once for each of its fields.
std::vector<FieldHint> read_field_hints(const YamlNode& row, const Rulebook& book);

/// Compiles the `subject` of a requirement's row, if it has one.
std::optional<RequirementSubject> read_subject(const YamlNode& row, FormatSet formats, Rulebook& book);

/// Compiles an entry of a table's `coverage`.
Coverage read_coverage(const YamlNode& row, FormatSet formats, EvidenceSet evidence, Rulebook& book);

/// Sets one of a suite's tolerances, and notes the change if it had another value. True if it is new.
bool read_tolerance(const std::string& name, const YamlNode& node, Rulebook& book);

/// Whether any text under `node` reads the tolerance.
bool mentions_tolerance(const YamlNode& node, std::string_view name);

}  // namespace sigconform
