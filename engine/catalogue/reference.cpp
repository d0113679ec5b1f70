#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/catalogue/catalogue.h"
#include "engine/catalogue/rule_words.h"
#include "engine/diagnosis/search.h"

namespace sigconform {
namespace {

std::string page_head(std::string_view title, std::string_view page, std::string_view introduction) {
  return fmt::format(
      "# {}\n\n<!-- Written by `sigconform list --reference {}`; edit the source, not this page. -->\n\n{}", title,
      page, wrapped("", introduction, 120));
}

std::string markdown_row(const std::vector<std::string>& cells) {
  std::string row = "|";
  for (const std::string& cell : cells) {
    row += ' ';
    for (const char c : one_line(cell)) row += c == '|' || c == '<' || c == '*' ? std::string{'\\', c} : std::string{c};
    row += " |";
  }
  return row + "\n";
}

std::string markdown_table(std::string_view heading, const std::vector<std::string>& columns, const std::string& rows) {
  if (rows.empty()) return {};
  return fmt::format("\n## {}\n\n{}{}{}", one_line(heading), markdown_row(columns),
                     markdown_row({columns.size(), "---"}), rows);
}

std::string rule_row(const Rulebook& book, const Rule& rule) {
  std::string demand = rule.title;
  const std::optional<Comparison> first = book.checks_of(rule).front().checks.front().comparison;
  if (rule.about.empty() && first && first->counterpart() == nullptr)
    demand += fmt::format(": {} `{}`", first->operator_name(), first->operand());
  if (!rule.about.empty()) demand += ". " + rule.about;
  if (rule.reconstructed) demand += " (reconstructed)";
  if (!rule.decisions.empty()) demand += " (" + join(rule.decisions, ", ") + ")";
  if (!rule.beyond_print.empty()) demand += ". Beyond the printed row: " + rule.beyond_print;
  return markdown_row({rule.id, fmt::format("{} {}", name_of(rule.level), name_of(rule.severity)),
                       join(book.format_names(rule.formats), ", "), join(book.requirement_ids(rule), ", "),
                       clauses_of(book, rule), demand});
}

std::string unbreakable_requirements(const Rulebook& book) {
  std::string rows;
  for (const Requirement& row : book.requirements) {
    if (row.table != book.requirements.front().table) break;
    if (row.level == Level::three_c)
      rows += markdown_row({row.id, "No record can show it, so the supplier attests it."});
    if (!row.unbreakable.empty()) rows += markdown_row({row.id, row.unbreakable});
  }
  return markdown_table("Requirements of Table A.1 that no record can break", {"Requirement", "Why"}, rows);
}

std::string mistake_table() {
  std::string rows;
  for (const MistakeWords& mistake : mistake_catalogue()) {
    rows += markdown_row({mistake.id, mistake.title, mistake.wanted, clauses_of(mistake)});
  }
  return markdown_table("Mistakes of encoders",
                        {"Mistake", "What the encoder does", "What the standard wants", "Clause"}, rows);
}

}  // namespace

std::string rule_reference(const Rulebook& book) {
  std::string rules;
  std::string printed_rules;
  std::string requirements;
  for (std::size_t table = 0; table < book.tables.size(); ++table) {
    std::string rows;
    for (const Rule& rule : book.rules) rows += rule.table == table ? rule_row(book, rule) : "";
    (book.tables[table].is_standard() ? printed_rules : rules) += markdown_table(
        book.tables[table].title, {"Rule", "Level", "Formats", "Requirements", "Clause", "What holds"}, rows);
    rows.clear();
    for (const Requirement& row : book.requirements) {
      if (row.table != table) continue;
      rows += markdown_row({row.id, std::string(name_of(row.level)), row.optional ? "O" : "M",
                            join(book.format_names(row.formats), ", "), row.clause, row.summary,
                            row.subject ? row.subject->words : ""});
    }
    requirements += markdown_table(
        book.tables[table].title,
        {"Requirement", "Level", "Status", "Formats", "Clause", "Summary", "Applies only if a record has"}, rows);
  }
  return page_head(
             "Rules and requirements", "rules",
             "Ids that start with T- or R are those of ISO/IEC 19794-7:2014, Annex A. All others are sigconform's own. "
             "`sigconform explain ID` tells more of each, and [Decisions](decisions.md) explains the D numbers.") +
         rules + mistake_table() + requirements + unbreakable_requirements(book) + printed_rules;
}

std::string field_reference(const Vocabulary& vocabulary) {
  constexpr std::array types{"number", "truth", "text", "series"};
  std::string page =
      page_head("Fields and measures", "fields",
                "These are the names that [rules](rules.md) can use, by the scope that they belong to. A field "
                "lies in the input and is given as stored; a measure is worked out. `channel.X.mean` and the "
                "like name one channel from the representation.");
  for (std::size_t scope = 0; scope < vocabulary.scopes.size(); ++scope) {
    std::string rows;
    for (const Slot& slot : vocabulary.slots()) {
      if (slot.scope != scope) continue;
      rows += markdown_row({fmt::format("`{}`", slot.name), slot.locate != nullptr ? "field" : "measure",
                            types[static_cast<std::size_t>(slot.type)], std::string(slot.label)});
    }
    page += markdown_table(fmt::format("each: {}", vocabulary.scopes[scope].name), {"Name", "Kind", "Type", "Meaning"},
                           rows);
  }
  return page;
}

std::string decision_reference(const Rulebook& book) {
  std::string page =
      page_head("Decisions", "decisions",
                "Where a standard has a gap, a mistake or a contradiction, sigconform does as follows. A table "
                "row that rests on a decision names it, and reports list those in force.");
  for (const Decision& decision : book.decisions) {
    page +=
        fmt::format("\n## {}\n\n**{}.**\n{}", decision.id, one_line(decision.title), wrapped("", decision.text, 120));
  }
  return page;
}

}  // namespace sigconform
