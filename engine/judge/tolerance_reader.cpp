#include "engine/judge/table_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "engine/base/text.h"

namespace sigconform {

bool read_tolerance(const std::string& name, const YamlNode& node, Rulebook& book) {
  if (node.is_map()) node.allow_keys({"value", "reason", "unit", "looser"});
  const auto part = [&](std::string_view key) { return node.is_map() ? node.find(key) : std::nullopt; };
  const double value = (node.is_map() ? node.require("value") : node).number();
  const std::string reason = part("reason") ? std::string(trim(part("reason")->text())) : "";
  const auto [entry, is_new] = book.tolerances.emplace(name, value);
  ToleranceNote& note = book.tolerance_notes[name];
  if (const auto unit = part("unit"); unit && note.unit.empty()) note.unit = unit->string();
  if (const auto looser = part("looser")) {
    note.looser = looser->choice({"higher", "lower"}, "direction") == 0 ? Looser::higher : Looser::lower;
  }
  // A reason belongs to one value, and does not excuse the next.
  if (entry->second != value || !reason.empty()) note.reason = reason;
  if (entry->second != value) {
    book.changes.push_back({"", fmt::format("{} {} (was {})", name, number_text(value), number_text(entry->second)),
                            reason.empty() ? fmt::format("set in {}", node.file()) : reason});
    entry->second = value;
  }
  return is_new;
}

bool mentions_tolerance(const YamlNode& node, std::string_view name) {
  if (node.is_map()) {
    return std::ranges::any_of(node.entries(),
                               [&](const auto& entry) { return mentions_tolerance(entry.second, name); });
  }
  if (!node.is_scalar()) {
    return std::ranges::any_of(node.items(), [&](const YamlNode& item) { return mentions_tolerance(item, name); });
  }
  const std::string use = fmt::format("suite.{}", name);
  std::string_view rest = node.text();
  for (std::size_t at = rest.find(use); at != std::string_view::npos; at = rest.find(use)) {
    rest.remove_prefix(at + use.size());
    if (rest.empty() || (std::isalnum(static_cast<unsigned char>(rest[0])) == 0 && rest[0] != '_')) return true;
  }
  return false;
}

}  // namespace sigconform
