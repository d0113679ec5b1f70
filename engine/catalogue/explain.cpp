#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/catalogue/catalogue.h"
#include "engine/catalogue/rule_sentences.h"
#include "engine/catalogue/rule_words.h"
#include "engine/diagnosis/search.h"

namespace sigconform {
namespace {

constexpr std::size_t page_width = 100;

class ExplanationPage {
 public:
  ExplanationPage(std::string_view id, std::string_view title)
      : text_(wrapped(fmt::format("{}: ", id), title, page_width) + "\n") {}

  void add(std::string_view label, std::string_view text) {
    if (!text.empty()) text_ += wrapped(fmt::format("  {:<14}", label), text, page_width);
  }

  void add_each(std::string_view label, const std::vector<std::string>& texts) {
    if (texts.size() == 1) return add(label, texts[0]);
    for (std::size_t i = 0; i < texts.size(); ++i)
      text_ += wrapped(fmt::format("  {:<14}- ", i == 0 ? label : ""), texts[i], page_width);
  }

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

std::string source_of(const Table& table) {
  return fmt::format("{} ({}).{}", table.title, table.path,
                     table.origin == "sigconform" ? " We wrote this table; it is not part of the standard." : "");
}

std::string explain_rule(const Rulebook& book, const Rule& rule, bool expressions) {
  ExplanationPage out(rule.id, rule.title);
  out.add("Level", fmt::format("{}. A fault is {}.", name_of(rule.level),
                               rule.severity == Severity::error ? "an error" : "a warning"));
  out.add("Formats", join(book.format_names(rule.formats), ", "));
  out.add("Clause", clauses_of(book, rule));
  out.add("Table", source_of(book.tables[rule.table]) + (rule.reconstructed ? " This row is reconstructed." : ""));
  const std::vector<std::string> evidence = evidence_of(book, rule, &EvidenceKind::how_to_give);
  if (!evidence.empty()) out.add("Evidence", sentence("the rule needs " + join(evidence, " and ")));
  out.add("Left out", rule.left_out.value_or(""));
  std::vector<std::string> lines;
  for (const std::size_t index : rule.requirements)
    lines.push_back(book.requirements[index].id + ": " + sentence(book.requirements[index].summary));
  out.add_each("Requirements", lines);
  out.add("About", rule.about);
  if (!rule.beyond_print.empty())
    out.add("Our addition", sentence("in addition to the printed row, " + rule.beyond_print));
  const RuleSentences sentences = sentences_of(book, rule);
  out.add_each("It tests", sentences.demands);
  out.add_each("It fails if", sentences.failures);
  out.add_each("Causes", sentences.causes);
  out.add_each("Hints", sentences.hints);
  if (sentences.has_stand_ins) out.add("", "A report has the record's own values in place of N and of words in [ ].");
  out.add_each("Tolerances", sentences.tolerances);
  if (expressions || sentences.is_incomplete) out.add_each("Expressions", expressions_of(book, rule));
  for (const Decision& decision : book.decisions) {
    if (std::find(rule.decisions.begin(), rule.decisions.end(), decision.id) == rule.decisions.end()) continue;
    out.add("Decision " + decision.id, decision.title + ". " + decision.text);
  }
  return out.text();
}

std::string explain_requirement(const Rulebook& book, std::size_t index) {
  const Requirement& requirement = book.requirements[index];
  ExplanationPage out(requirement.id, requirement.summary);
  out.add("Level", fmt::format("{}. The requirement is {}.", name_of(requirement.level),
                               requirement.optional ? "optional" : "mandatory"));
  out.add("Formats", join(book.format_names(requirement.formats), ", "));
  out.add("Clause", requirement.clause);
  out.add("Table", source_of(book.tables[requirement.table]));
  out.add("About", requirement.about);
  if (requirement.subject)
    out.add("Applies", sentence("it applies only if a record has " + requirement.subject->words));
  if (requirement.every_channel) out.add("Evidence", "Each channel of the records must be shown by a source (D19).");
  if (!requirement.unbreakable.empty()) out.add("Cannot fail", requirement.unbreakable);
  const std::vector<std::string> rules = rules_citing(book, index);
  if (requirement.level == Level::three_c) {
    out.add("Decided by", "No record can show it, so the supplier attests it in the statement.");
  } else if (rules.empty()) {
    out.add("Decided by", "No rule of this suite decides it.");
  } else {
    out.add("Decided by", join(rules, ", "));
    out.add("", fmt::format("'sigconform explain {}' shows what that rule tests, and why records fail it.", rules[0]));
  }
  return out.text();
}

std::string explain_mistake(const MistakeWords& mistake) {
  ExplanationPage out(mistake.id, mistake.title);
  out.add("The standard", sentence(mistake.wanted));
  out.add("Clause", clauses_of(mistake));
  out.add("Repair", "'sigconform encode FILE --repair' reports that it " + mistake.repair + ".");
  return out.text();
}

}  // namespace

std::string explain(const Rulebook& book, const std::string& id, bool expressions) {
  std::vector<std::string> ids;
  const auto is_wanted = [&, wanted = lower_case(id)](const std::string& known) {
    ids.push_back(known);
    return lower_case(known) == wanted;
  };
  for (const Rule& rule : book.rules) {
    if (is_wanted(rule.id)) return explain_rule(book, rule, expressions);
  }
  for (std::size_t index = 0; index < book.requirements.size(); ++index) {
    if (is_wanted(book.requirements[index].id)) return explain_requirement(book, index);
  }
  for (const Decision& decision : book.decisions) {
    if (is_wanted(decision.id))
      return ExplanationPage(decision.id, decision.title).text() + wrapped("  ", decision.text, page_width);
  }
  for (const MistakeWords& mistake : mistake_catalogue()) {
    if (is_wanted(mistake.id)) return explain_mistake(mistake);
  }
  throw RunError(fmt::format("there is no rule, requirement, decision or mistake '{}'{}", id, suggestion(id, ids)));
}

}  // namespace sigconform
