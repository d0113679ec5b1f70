#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "engine/base/text.h"
#include "engine/catalogue/catalogue.h"
#include "engine/catalogue/rule_words.h"
#include "engine/diagnosis/search.h"

namespace sigconform {
namespace {

using ListJson = nlohmann::ordered_json;

ListJson rule_entry(const Rulebook& book, const Rule& rule) {
  ListJson entry{{"id", rule.id},
                 {"level", name_of(rule.level)},
                 {"requirements", book.requirement_ids(rule)},
                 {"title", rule.title},
                 {"severity", name_of(rule.severity)},
                 {"formats", book.format_names(rule.formats)},
                 {"clause", book.clause(rule)},
                 {"table", book.tables[rule.table].name},
                 {"origin", book.tables[rule.table].origin},
                 {"status", rule.status.empty() ? "M" : rule.status},
                 {"evidence", evidence_of(book, rule, &EvidenceKind::name)},
                 {"decisions", rule.decisions},
                 {"reconstructed", rule.reconstructed},
                 {"doubt", rule.doubt}};
  if (const std::optional<Comparison> comparison = book.checks_of(rule).front().checks.front().comparison) {
    entry["field"] = book.vocabulary->name_of(comparison->field());
    entry["op"] = comparison->operator_name();
    entry["operand"] = comparison->operand();
  }
  if (rule.left_out) entry["left_out"] = *rule.left_out;
  return entry;
}

}  // namespace

std::string list_as_json(const Rulebook& book) {
  ListJson assertions = ListJson::array();
  for (const Rule& rule : book.rules) assertions.push_back(rule_entry(book, rule));
  ListJson requirements = ListJson::array();
  for (std::size_t index = 0; index < book.requirements.size(); ++index) {
    const Requirement& requirement = book.requirements[index];
    requirements.push_back({{"id", requirement.id},
                            {"level", name_of(requirement.level)},
                            {"summary", requirement.summary},
                            {"clause", requirement.clause},
                            {"status", requirement.optional ? "O" : "M"},
                            {"formats", book.format_names(requirement.formats)},
                            {"origin", book.tables[requirement.table].origin},
                            {"rules", rules_citing(book, index)}});
  }
  ListJson mistakes = ListJson::array();
  for (const MistakeWords& mistake : mistake_catalogue()) {
    ListJson clauses = ListJson::object();
    for (const MistakeWords::Clause& clause : mistake.clauses) clauses[clause.format] = clause.number;
    mistakes.push_back(
        {{"id", mistake.id}, {"title", mistake.title}, {"wanted", mistake.wanted}, {"clauses", clauses}});
  }
  const ListJson list{
      {"suite", book.name}, {"assertions", assertions}, {"requirements", requirements}, {"mistakes", mistakes}};
  return list.dump(1, ' ', true, ListJson::error_handler_t::replace) + "\n";
}

std::string list_as_text(const Rulebook& book) {
  std::string out;
  auto head = [&, shown = book.tables.size()](std::size_t table) mutable {
    if (table == shown) return;
    const Table& current = book.tables[shown = table];
    out += fmt::format("{}{} ({})\n", out.empty() ? "" : "\n", one_line(current.title), printable(current.path));
  };
  for (const Rule& rule : book.rules) {
    head(rule.table);
    const std::string cited = join(book.requirement_ids(rule), ", ");
    out += fmt::format("  {:<26} {:<2} {:<8} {}{}\n", rule.id, name_of(rule.level),
                       rule.left_out ? "left out" : name_of(rule.severity), one_line(rule.title),
                       cited.empty() ? "" : " (" + cited + ")");
  }
  for (const Requirement& requirement : book.requirements) {
    head(requirement.table);
    out += fmt::format("  {:<7} {:<2} {} {:<10} {}\n", requirement.id, name_of(requirement.level),
                       requirement.optional ? 'O' : 'M', one_line(requirement.clause), one_line(requirement.summary));
  }
  out += "\nMistakes of encoders that a diagnosis can name (assertions/mistakes.yaml)\n";
  for (const MistakeWords& mistake : mistake_catalogue())
    out += fmt::format("  {:<31} {}\n", mistake.id, mistake.title);
  return out;
}

}  // namespace sigconform
