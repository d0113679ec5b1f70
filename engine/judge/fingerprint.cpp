#include "engine/judge/fingerprint.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

std::string fingerprint_if_any(const std::optional<Expression>& expression) {
  return expression ? expression->fingerprint() : "";
}

}  // namespace

std::string fingerprint_of(const std::vector<CheckGroup>& groups) {
  std::string fingerprint;
  for (const CheckGroup& group : groups) {
    fingerprint += fmt::format("each {} when {}\n", group.scope, fingerprint_if_any(group.when));
    for (const Check& check : group.checks) {
      fingerprint += fmt::format("when {} holds {}\n", fingerprint_if_any(check.when),
                                 check.holds ? check.holds->fingerprint() : check.comparison->fingerprint());
    }
  }
  return fingerprint;
}

std::string fingerprint_of(const Rulebook& book, const Rule& rule) {
  std::vector<std::string> requirements = book.requirement_ids(rule);
  std::sort(requirements.begin(), requirements.end());
  return fmt::format("{} {} {} [{}]\n{}", name_of(rule.level), rule.formats, rule.evidence, join(requirements, " "),
                     fingerprint_of(book.checks_of(rule)));
}

std::string fingerprint_of(const Rulebook& book, const Requirement& requirement) {
  return fmt::format("{} {} {} {} {} {} {}", name_of(requirement.level), requirement.optional, requirement.formats,
                     requirement.claim, requirement.every_channel, requirement.printed_rows_decide,
                     requirement.subject ? book.questions[requirement.subject->question].holds.fingerprint() : "");
}

std::string fingerprint_of(const Rulebook& book, const Coverage& coverage) {
  const Question& met = book.questions[coverage.met];
  return fmt::format("{} {} {} {}", met.formats, met.evidence, book.questions[coverage.needed].holds.fingerprint(),
                     met.holds.fingerprint());
}

std::vector<std::string> fingerprints_of_breaking_hints(const Rulebook& book) {
  std::vector<std::string> fingerprints;
  const auto add = [&](std::string_view owner, const Hint& hint) {
    for (const std::size_t broken : hint.breaks) {
      fingerprints.push_back(
          fmt::format("{} {} {}", owner, fingerprint_if_any(hint.when), book.requirements[broken].id));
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
  return fingerprints;
}

bool uses_tolerance(const std::string& fingerprint, const std::string& name) {
  return fingerprint.find(Expression::fingerprint_of_tolerance(name)) != std::string::npos;
}

}  // namespace sigconform
