#include "engine/judge/plan.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

bool is_above_level(const Rule& rule, const Request& request) {
  return static_cast<int>(level_index(rule.level)) >= request.level;
}

const Expression::Node* root_of(const std::optional<Expression>& expression) {
  return expression ? &expression->root() : nullptr;
}

void add_steps(const Plan::Entry& entry, std::vector<Plan::Step>& steps) {
  const CheckGroup& group = *entry.group;
  const std::size_t first = steps.size();
  if (!group.figures.empty() || (group.when && group.checks.front().when)) steps.push_back({.entry = entry});
  for (const Check& check : group.checks) {
    const Comparison* const comparison = check.comparison ? &*check.comparison : nullptr;
    steps.push_back({root_of(check.when), root_of(check.holds), comparison, &check, entry});
  }
  for (std::size_t i = first; i < steps.size(); ++i) steps[i].later = static_cast<std::uint32_t>(steps.size() - 1 - i);
  if (!group.when) return;
  steps[first].when = root_of(group.when);
  steps[first].guarded = steps[first].later;
}

void place_group(const Plan::Entry& entry, const Vocabulary& vocabulary, std::vector<Plan::ScopePlan>& scopes) {
  const CheckGroup& group = *entry.group;
  Plan::ScopePlan& scope = scopes[group.scope];
  const Check& check = group.checks.front();
  const bool bare = group.checks.size() == 1 && !group.when && !check.when && group.figures.empty() && check.comparison;
  const std::optional<Interval> sure = bare ? check.comparison->sure_interval() : std::nullopt;
  if (!sure) {
    add_steps(entry, scope.rows.steps);
    return;
  }
  const SlotUse& field = check.comparison->field();
  const bool of_member = field.member && field.slot->needs_instance && vocabulary.scope_of(field) == group.scope;
  std::vector<Plan::Rows>& of_members = scopes[field.slot->scope].of_members;
  if (of_member) of_members.resize(vocabulary.scopes[field.slot->scope].members.size());
  Plan::Rows& rows = of_member ? of_members[*field.member] : scope.rows;
  if (field.slot->type == Type::series) {
    add_steps(entry, rows.steps);
  } else {
    rows.plain.push_back({field, *sure, entry});
  }
}

}  // namespace

std::string why_not_run(const Rulebook& book, const Rule& rule, const Request& request) {
  if (rule.left_out) return "left out by the suite: " + *rule.left_out;
  std::vector<std::string> lacking;
  for (std::size_t i = 0; i < book.vocabulary->evidence.size(); ++i) {
    if (contains(rule.evidence & ~request.evidence, i)) lacking.emplace_back(book.vocabulary->evidence[i].how_to_give);
  }
  if (!lacking.empty()) return "it needs " + join(lacking, " and ");
  return is_above_level(rule, request) ? fmt::format("level {} was not asked for", level_index(rule.level) + 1) : "";
}

Plan::Plan(const Rulebook& rulebook, std::size_t format, const Request& request)
    : book(&rulebook), format(format), request(request), scopes(rulebook.vocabulary->scopes.size()) {
  for (std::uint32_t index = 0; index < rulebook.rules.size(); ++index) {
    const Rule& rule = rulebook.rules[index];
    if (!contains(rule.formats, format) || rule.left_out || is_above_level(rule, request)) continue;
    const bool lacks_evidence = (rule.evidence & ~request.evidence) != 0;
    if (lacks_evidence && !(request.insists && rule.level >= Level::three_a)) continue;
    const auto position = static_cast<std::uint32_t>(rules.size());
    rules.push_back(index);
    if (lacks_evidence) {
      lacking_evidence.push_back(position);
      continue;
    }
    for (const CheckGroup& group : checks.emplace_back(rulebook.checks_of(rule))) {
      place_group({position, &group}, *rulebook.vocabulary, scopes);
    }
  }
  for (std::size_t index = 0; index < rulebook.questions.size(); ++index) {
    const Question& question = rulebook.questions[index];
    const bool can_be_asked =
        (question.evidence & ~request.evidence) == 0 && (question.evidence == 0 || request.level == 3);
    if (contains(question.formats, format) && can_be_asked) scopes[question.scope].questions.push_back(index);
  }
  // A scope is listed after its parent, so this takes the inner ones first.
  for (std::size_t scope = scopes.size() - 1; scope > 0; --scope) {
    const ScopePlan& inner = scopes[scope];
    if (inner.rows.plain.empty() && inner.rows.steps.empty() && inner.of_members.empty() && inner.questions.empty() &&
        inner.inner_scopes.empty())
      continue;
    std::vector<std::size_t>& siblings = scopes[rulebook.vocabulary->scopes[scope].parent].inner_scopes;
    siblings.insert(siblings.begin(), scope);
  }
}

}  // namespace sigconform
