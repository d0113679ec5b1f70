#include "engine/judge/table_reader.h"

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

std::optional<Expression> read_condition(const YamlNode& row, std::string_view key, Names& names) {
  const std::optional<YamlNode> node = row.find(key);
  if (!node) return std::nullopt;
  return Expression::parse(node->text(), *node, names, Type::truth);
}

Phrase read_phrase(const YamlNode& row, std::string_view key, Names& names) {
  const std::optional<YamlNode> node = row.find(key);
  return node ? Phrase(*node, names) : Phrase();
}

Names names_for(const YamlNode& check, const YamlNode& row, const Rulebook& book) {
  Names names{*book.vocabulary, book.tolerances};
  std::optional<YamlNode> each = check.find("each");
  if (!each) each = row.find("each");
  if (each) {
    std::vector<std::string> scopes;
    for (const Scope& scope : book.vocabulary->scopes) scopes.emplace_back(scope.name);
    names.scope = each->choice(scopes, "scope");
    names.scope_is_fixed = true;
  }
  return names;
}

std::size_t requirement_named(const YamlNode& id, const Rulebook& book) {
  std::vector<std::string> ids;
  for (const Requirement& requirement : book.requirements) {
    if (requirement.id == id.text()) return ids.size();
    ids.push_back(requirement.id);
  }
  id.fail("unknown requirement '" + id.string() + "'" + suggestion(id.text(), ids));
}

Hint read_hint(const YamlNode& entry, Names& names, const Rulebook& book) {
  const std::optional<YamlNode> cause = entry.find("cause");
  if (cause && entry.find("hint")) entry.fail("give either 'hint' or 'cause'");
  Hint hint{.when = read_condition(entry, "when", names), .is_cause = cause.has_value()};
  for (const YamlNode& id : entry.items_of("breaks")) hint.breaks.push_back(requirement_named(id, book));
  if (cause || entry.find("hint") || hint.breaks.empty())
    hint.text = Phrase(cause ? *cause : entry.require("hint"), names);
  return hint;
}

void read_hints(const YamlNode& node, Names& names, const Rulebook& book, std::vector<Hint>& hints) {
  for (const YamlNode& entry : node.items_of("hints")) {
    entry.allow_keys({"when", "hint", "cause", "breaks"});
    hints.push_back(read_hint(entry, names, book));
  }
  if (const std::optional<YamlNode> plain = node.find("hint")) hints.push_back({.text = Phrase(*plain, names)});
}

/// `row` lends its `at` and its hints to each of its `checks`.
Check read_check(const YamlNode& node, const YamlNode* row, Names& names, const Rulebook& book) {
  Check check;
  if (row != nullptr) check.when = read_condition(node, "when", names);
  check.holds = read_condition(node, "holds", names);
  if (check.holds && (node.find("field") || node.find("op") || node.find("operand"))) {
    node.fail("give either 'holds', or 'field' with 'op' and 'operand'; put further conditions under 'checks'");
  }
  if (!check.holds) check.comparison.emplace(node, names);

  std::optional<YamlNode> at = node.find("at");
  if (!at && row != nullptr) at = row->find("at");
  if (at) {
    check.at = names.resolve(at->text(), *at);
  } else {
    check.at = check.holds ? check.holds->first_field() : check.comparison->field();
  }

  names.fault_is_known = true;
  check.message = read_phrase(node, "message", names);
  check.expected = read_phrase(node, "expected", names);
  check.actual = read_phrase(node, "actual", names);
  read_hints(node, names, book, check.hints);
  if (row != nullptr) read_hints(*row, names, book, check.hints);
  names.fault_is_known = false;
  return check;
}

void add_check(const YamlNode& node, const YamlNode& row, bool nested, const Rulebook& book,
               std::vector<CheckGroup>& groups) {
  Names names = names_for(node, row, book);
  std::optional<Expression> when = read_condition(row, "when", names);
  Check check = read_check(node, nested ? &row : nullptr, names, book);
  if (groups.empty() || groups.back().scope != names.scope) groups.push_back({names.scope, std::move(when)});
  groups.back().checks.push_back(std::move(check));
}

Figure read_figure(const YamlNode& node, Names& names) {
  std::optional<Expression> when = read_condition(node, "when", names);
  if (const std::optional<YamlNode> note = node.find("note")) {
    node.allow_keys({"each", "when", "note", "shortfall"});
    const std::optional<YamlNode> shortfall = node.find("shortfall");
    return {.when = std::move(when), .name = Phrase(*note, names), .is_shortfall = shortfall && shortfall->flag()};
  }
  node.allow_keys({"each", "when", "name", "value", "unit", "allowed", "least", "most", "note"});
  const auto bound = [&](std::string_view key) -> std::optional<Expression> {
    const std::optional<YamlNode> given = node.find(key);
    if (!given) return std::nullopt;
    return Expression::parse(given->text(), *given, names, Type::number);
  };
  const YamlNode value = node.require("value");
  return {std::move(when),
          Phrase(node.require("name"), names),
          read_phrase(node, "unit", names),
          Expression::parse(value.text(), value, names, Type::number),
          read_phrase(node, "allowed", names),
          bound("least"),
          bound("most")};
}

/// A figure goes with the rule's first checks, or with the first that range over its `each`.
void add_figure(const YamlNode& node, const Rulebook& book, std::vector<CheckGroup>& groups) {
  Names names = names_for(node, node, book);
  if (!names.scope_is_fixed) names.scope = groups.front().scope;
  names.scope_is_fixed = true;
  if (book.vocabulary->scopes[names.scope].merges) node.fail("a rule on each sample or event cannot show figures");
  const auto group =
      std::find_if(groups.begin(), groups.end(), [&](const CheckGroup& s) { return s.scope == names.scope; });
  if (group == groups.end()) node.fail("no check of this rule ranges over what 'each' names");
  group->figures.push_back(read_figure(node, names));
}

}  // namespace

std::vector<FieldHint> read_field_hints(const YamlNode& row, const Rulebook& book) {
  row.allow_keys({"fields", "when", "hint", "cause", "breaks"});
  std::vector<FieldHint> hints;
  for (const YamlNode& field : row.require("fields").items()) {
    Names names{*book.vocabulary, book.tolerances, 0, false, true};
    const SlotUse use = names.resolve(field.text(), field);
    if (use.member) field.fail("a hint holds for every instance; name the field without one");
    names.scope_is_fixed = true;
    hints.push_back({use.slot, read_hint(row, names, book)});
  }
  return hints;
}

std::vector<CheckGroup> read_groups(const YamlNode& row, const Rulebook& book) {
  std::vector<CheckGroup> groups;
  row.require_values({"field", "holds", "operand", "checks", "procedure"});
  if (row.find("field") || row.find("holds") || row.find("operand") || row.find("op"))
    add_check(row, row, false, book, groups);
  for (const YamlNode& node : row.items_of("checks")) {
    node.allow_keys(
        {"each", "when", "field", "op", "operand", "holds", "at", "message", "expected", "actual", "hint", "hints"});
    node.require_values({"field", "holds", "operand"});
    add_check(node, row, true, book, groups);
  }
  if (groups.empty()) row.fail("this rule tests nothing; give it 'field', 'holds', 'checks' or 'procedure'");
  for (const YamlNode& node : row.items_of("shows")) add_figure(node, book, groups);
  return groups;
}

}  // namespace sigconform
