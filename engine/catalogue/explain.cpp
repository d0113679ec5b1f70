#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/catalogue/catalogue.h"
#include "engine/catalogue/rule_words.h"
#include "engine/diagnosis/mistake_catalogue.h"

namespace sigconform {
namespace {

constexpr std::size_t page_width = 100;

class Explanation {
 public:
  Explanation(std::string_view id, std::string_view title)
      : text_(wrapped(fmt::format("{}: ", id), title, page_width) + "\n") {}

  void add(std::string_view label, std::string_view text) {
    if (!text.empty()) text_ += wrapped(fmt::format("  {:<14}", label), text, page_width);
  }

  void add_each(std::string_view label, const std::vector<std::string>& texts) {
    for (std::size_t i = 0; i < texts.size(); ++i)
      add(i == 0 ? label : "", texts.size() == 1 ? texts[i] : "- " + texts[i]);
  }

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

/// A hint whose condition names some channel is no help with a row on another.
bool may_concern(const Rulebook& book, const Hint& hint, const SlotUse& at) {
  if (!hint.when) return true;
  const std::vector<std::string_view>& members = book.vocabulary->scopes[at.slot->scope].members;
  const auto named = [&](std::string_view member) {
    return hint.when->source().find(fmt::format("'{}'", member)) != std::string::npos;
  };
  return std::none_of(members.begin(), members.end(), named) || (at.member && named(members[*at.member]));
}

/// What the rule's findings can say, with the record's values left open.
std::vector<std::string> ways_to_fail(const Rulebook& book, const Rule& rule) {
  std::vector<std::string> ways;
  const auto add = [&](const Phrase& phrase) {
    const std::string way = phrase.outline();
    if (way.size() > 3 && std::find(ways.begin(), ways.end(), way) == ways.end()) ways.push_back(way);
  };
  for (const CheckGroup& group : rule.groups) {
    for (const Check& check : group.checks) {
      add(check.message);
      for (const Hint& hint : check.hints) add(hint.text);
      for (const FieldHint& shared : book.hints) {
        if (check.at && shared.field == check.at->slot && may_concern(book, shared.hint, *check.at)) {
          add(shared.hint.text);
        }
      }
    }
  }
  return ways;
}

std::string source_of(const Table& table) {
  return fmt::format("{}{} ({})", table.title,
                     table.origin == "sigconform" ? "; by sigconform, not by the standard" : "", table.path);
}

std::string explain_rule(const Rulebook& book, const Rule& rule) {
  Explanation out(rule.id, rule.title);
  out.add("Level", fmt::format("{}, {}", name_of(rule.level), name_of(rule.severity)));
  out.add("Formats", join(book.format_names(rule.formats), ", "));
  out.add("Clause", clauses_of(book, rule));
  out.add("Table", source_of(book.tables[rule.table]) + (rule.reconstructed ? "; this row is reconstructed" : ""));
  out.add("Needs", join(evidence_of(book, rule, &EvidenceKind::how_to_give), " and "));
  out.add("Left out", rule.left_out.value_or(""));
  std::vector<std::string> lines;
  for (const std::size_t index : rule.requirements)
    lines.push_back(book.requirements[index].id + ": " + book.requirements[index].summary);
  out.add_each("Requirements", lines);
  out.add("About", rule.about);
  if (!rule.beyond_print.empty()) out.add("Our addition", "beyond the printed row, " + rule.beyond_print);
  out.add_each("Demands", demands_of(book, rule));
  out.add_each("Why it fails", ways_to_fail(book, rule));
  for (const Decision& decision : book.decisions) {
    if (std::find(rule.decisions.begin(), rule.decisions.end(), decision.id) == rule.decisions.end()) continue;
    out.add("Decision " + decision.id, decision.title + ". " + decision.text);
  }
  return out.text();
}

std::string explain_requirement(const Rulebook& book, std::size_t index) {
  const Requirement& requirement = book.requirements[index];
  Explanation out(requirement.id, requirement.summary);
  out.add("Level", fmt::format("{}, {}", name_of(requirement.level), requirement.optional ? "optional" : "mandatory"));
  out.add("Formats", join(book.format_names(requirement.formats), ", "));
  out.add("Clause", requirement.clause);
  out.add("Table", source_of(book.tables[requirement.table]));
  out.add("About", requirement.about);
  if (requirement.subject) out.add("Applies", "where a record has " + requirement.subject->words);
  if (requirement.every_channel) out.add("Needs", "each channel of the records to be shown by a source (D19)");
  if (!requirement.unbreakable.empty()) out.add("Cannot fail", requirement.unbreakable);
  const std::vector<std::string> rules = rules_citing(book, index);
  if (requirement.level == Level::three_c) {
    out.add("Decided by", "the supplier's attestation in the statement, since no record can show it");
  } else if (rules.empty()) {
    out.add("Decided by", "no rule of this suite");
  } else {
    out.add("Decided by", join(rules, ", "));
    out.add("", fmt::format("'sigconform explain {}' tells what that rule demands, and why records fail it", rules[0]));
  }
  return out.text();
}

std::string explain_mistake(const MistakeWords& mistake) {
  Explanation out(mistake.id, mistake.title);
  out.add("The standard", mistake.wanted);
  out.add("Clause", clauses_of(mistake));
  out.add("Repair", "'sigconform encode FILE --repair' reports that it " + mistake.repair);
  return out.text();
}

}  // namespace

std::string explain(const Rulebook& book, const std::string& id) {
  std::vector<std::string> ids;
  const auto is_wanted = [&, wanted = lower_case(id)](const std::string& known) {
    ids.push_back(known);
    return lower_case(known) == wanted;
  };
  for (const Rule& rule : book.rules) {
    if (is_wanted(rule.id)) return explain_rule(book, rule);
  }
  for (std::size_t index = 0; index < book.requirements.size(); ++index) {
    if (is_wanted(book.requirements[index].id)) return explain_requirement(book, index);
  }
  for (const Decision& decision : book.decisions) {
    if (is_wanted(decision.id))
      return Explanation(decision.id, decision.title).text() + wrapped("  ", decision.text, page_width);
  }
  for (const MistakeWords& mistake : mistake_catalogue()) {
    if (is_wanted(mistake.id)) return explain_mistake(mistake);
  }
  throw RunError(fmt::format("there is no rule, requirement, decision or mistake '{}'{}", id, suggestion(id, ids)));
}

}  // namespace sigconform
