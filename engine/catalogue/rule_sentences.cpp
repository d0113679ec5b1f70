#include "engine/catalogue/rule_sentences.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/judge/fingerprint.h"

namespace sigconform {
namespace {

/// A hint whose condition names some channel is no help with a row on another.
bool may_concern(const Rulebook& book, const Hint& hint, const SlotUse& at) {
  if (!hint.when) return true;
  const std::vector<std::string_view>& members = book.vocabulary->scopes[at.slot->scope].members;
  const auto named = [&](std::string_view member) {
    return hint.when->source().find(fmt::format("'{}'", member)) != std::string::npos;
  };
  return std::none_of(members.begin(), members.end(), named) || (at.member && named(members[*at.member]));
}

void add_once(std::vector<std::string>& sentences, std::string_view text) {
  if (!text.empty() && std::ranges::count(sentences, sentence(text)) == 0) sentences.push_back(sentence(text));
}

void add_phrase(const Phrase& phrase, std::vector<std::string>& list, RuleSentences& all) {
  add_once(list, phrase.outline());
  all.has_stand_ins = all.has_stand_ins || phrase.needs_record();
}

void add_check(const Rulebook& book, const std::vector<FieldHint>& field_hints, const Check& check,
               RuleSentences& all) {
  if (const std::string demand = check.comparison ? check.comparison->demand() : "";
      !demand.empty() && check.message.empty()) {
    const SlotUse& field = check.comparison->field();
    const std::string member(field.member ? book.vocabulary->scopes[field.slot->scope].members[*field.member] : "");
    add_once(all.demands, fmt::format("the rule reads the {}{}. {}", field.slot->label,
                                      member.empty() ? "" : " of " + member, sentence(demand)));
  }
  add_phrase(check.message, all.failures, all);
  const auto add_hint = [&](const Hint& hint) { add_phrase(hint.text, hint.is_cause ? all.causes : all.hints, all); };
  for (const Hint& hint : check.hints) add_hint(hint);
  for (const FieldHint& shared : field_hints) {
    if (check.at && shared.field == check.at->slot && may_concern(book, shared.hint, *check.at)) add_hint(shared.hint);
  }
}

}  // namespace

std::string sentence(std::string_view text) {
  text = trim(text);
  return upper_case(text.substr(0, 1)).append(text.substr(text.empty() ? 0 : 1)) + (text.ends_with('.') ? "" : ".");
}

RuleSentences sentences_of(const Rulebook& book, const Rule& rule) {
  RuleSentences all;
  const std::vector<CheckGroup> groups = book.checks_of(rule);
  const std::vector<FieldHint> field_hints = book.field_hints();
  for (const CheckGroup& group : groups) {
    for (const Check& check : group.checks) add_check(book, field_hints, check, all);
  }
  const std::string fingerprint = fingerprint_of(groups);
  for (const auto& [name, value] : book.tolerances) {
    if (!uses_tolerance(fingerprint, name)) continue;
    all.tolerances.push_back(
        fmt::format("{} is {}.", name, trim(number_text(value) + " " + book.tolerance_notes.at(name).unit)));
  }
  all.is_incomplete = all.demands.empty() && all.failures.empty() && rule.about.empty();
  return all;
}

}  // namespace sigconform
