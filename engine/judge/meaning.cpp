#include "engine/judge/meaning.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

std::string meaning_if_any(const std::optional<Expression>& expression) {
  return expression ? expression->meaning() : "";
}

}  // namespace

std::string meaning_of(const std::vector<CheckGroup>& groups) {
  std::string meaning;
  for (const CheckGroup& group : groups) {
    meaning += fmt::format("each {} when {}\n", group.scope, meaning_if_any(group.when));
    for (const Check& check : group.checks) {
      meaning += fmt::format("when {} holds {}\n", meaning_if_any(check.when),
                             check.holds ? check.holds->meaning() : check.comparison->meaning());
    }
  }
  return meaning;
}

std::string meaning_of(const Rulebook& book, const Rule& rule) {
  std::vector<std::string> requirements = book.requirement_ids(rule);
  std::sort(requirements.begin(), requirements.end());
  return fmt::format("{} {} {} [{}]\n{}", name_of(rule.level), rule.formats, rule.evidence, join(requirements, " "),
                     meaning_of(book.checks_of(rule)));
}

std::string meaning_of(const Rulebook& book, const Requirement& requirement) {
  return fmt::format("{} {} {} {} {} {} {}", name_of(requirement.level), requirement.optional, requirement.formats,
                     requirement.claim, requirement.every_channel, requirement.printed_rows_decide,
                     requirement.subject ? book.probes[requirement.subject->probe].holds.meaning() : "");
}

std::string meaning_of(const Rulebook& book, const Coverage& coverage) {
  const Probe& met = book.probes[coverage.met];
  return fmt::format("{} {} {} {}", met.formats, met.evidence, book.probes[coverage.needed].holds.meaning(),
                     met.holds.meaning());
}

std::vector<std::string> meanings_of_breaking_hints(const Rulebook& book) {
  std::vector<std::string> meanings;
  const auto add = [&](std::string_view owner, const Hint& hint) {
    for (const std::size_t broken : hint.breaks) {
      meanings.push_back(fmt::format("{} {} {}", owner, meaning_if_any(hint.when), book.requirements[broken].id));
    }
  };
  for (const FieldHint& shared : book.field_hints()) add(shared.field->name, shared.hint);
  for (const Rule& rule : book.rules) {
    for (const CheckGroup& group : book.checks_of(rule)) {
      for (const Check& check : group.checks) {
        for (const Hint& hint : check.hints) add(rule.id, hint);
      }
    }
  }
  return meanings;
}

bool uses_tolerance(const std::string& meaning, const std::string& name) {
  return meaning.find(Expression::meaning_of_tolerance(name)) != std::string::npos;
}

}  // namespace sigconform
