#include "engine/judge/rulebook.h"

#include <bit>

#include "engine/judge/table_reader.h"

namespace sigconform {

std::vector<CheckGroup> Rulebook::checks_of(const Rule& rule) const {
  const YamlNode* const unread = std::get_if<YamlNode>(&rule.checks);
  return unread != nullptr ? read_groups(*unread, *this) : std::get<0>(rule.checks);
}

std::vector<FieldHint> Rulebook::field_hints() const {
  std::vector<FieldHint> all;
  for (const auto& row : hint_rows) {
    const YamlNode* const unread = std::get_if<YamlNode>(&row);
    for (FieldHint& hint : unread != nullptr ? read_field_hints(*unread, *this) : std::vector(std::get<0>(row))) {
      all.push_back(std::move(hint));
    }
  }
  return all;
}

bool Rulebook::cites(const Rule& rule, std::size_t requirement, std::size_t format) const {
  const FormatSet own = requirements[requirement].formats;
  // A rule for none of the requirement's formats still cites it, as some printed rows do.
  return contains(rule.formats, format) && (contains(own, format) || (own & rule.formats) == 0);
}

std::vector<std::string> Rulebook::requirement_ids(const Rule& rule, std::optional<std::size_t> format) const {
  std::vector<std::string> ids;
  for (const std::size_t requirement : rule.requirements) {
    if (!format || cites(rule, requirement, *format)) ids.push_back(requirements[requirement].id);
  }
  return ids;
}

std::string Rulebook::clause(const Rule& rule, std::optional<std::size_t> format) const {
  const std::size_t chosen = format.value_or(std::countr_zero(rule.formats));
  if (!rule.clauses.empty() && !rule.clauses[chosen].empty()) return rule.clauses[chosen];
  for (const std::size_t requirement : rule.requirements) {
    if (cites(rule, requirement, chosen)) return requirements[requirement].clause;
  }
  return {};
}

std::vector<std::string> Rulebook::format_names(FormatSet formats) const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < vocabulary->formats.size(); ++i) {
    if (contains(formats, i)) names.emplace_back(vocabulary->formats[i].name);
  }
  return names;
}

std::vector<std::string> Rulebook::fields_of(const Rule& rule) const {
  std::vector<std::string> names;
  for (const CheckGroup& group : checks_of(rule)) {
    for (const Check& check : group.checks) {
      if (!check.at) continue;
      std::string name = vocabulary->name_of(*check.at);
      if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
    }
  }
  return names;
}

}  // namespace sigconform
