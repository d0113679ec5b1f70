#include "engine/catalogue/rule_words.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {

std::string one_line(std::string_view text) {
  std::string line;
  for (const char c : trim(text)) {
    const bool space = c == ' ' || c == '\n' || c == '\t';
    if (!space || line.back() != ' ') line += space ? ' ' : c;
  }
  return printable(line);
}

std::string wrapped(std::string_view lead, std::string_view text, std::size_t width) {
  std::string out(lead);
  std::size_t column = lead.size();
  const std::string line = one_line(text);
  for (const std::string_view word : split(line, ' ')) {
    if (column > lead.size() && column + 1 + word.size() > width) {
      out += "\n" + std::string(lead.size(), ' ');
      column = lead.size();
    }
    const std::string_view gap = column > lead.size() ? " " : "";
    out.append(gap).append(word);
    column += gap.size() + word.size();
  }
  return out + "\n";
}

std::vector<std::string> expressions_of(const Rulebook& book, const Rule& rule) {
  std::vector<std::string> demands;
  for (const CheckGroup& group : book.checks_of(rule)) {
    for (const Check& check : group.checks) {
      std::string demand = check.holds ? check.holds->source()
                                       : fmt::format("{} {} {}", book.vocabulary->name_of(check.comparison->field()),
                                                     check.comparison->operator_name(), check.comparison->operand());
      for (const std::optional<Expression>* when : {&group.when, &check.when}) {
        if (*when) demand += fmt::format(" [when {}]", (*when)->source());
      }
      demands.push_back(one_line(demand));
    }
  }
  return demands;
}

std::string clauses_of(const Rulebook& book, const Rule& rule) {
  std::vector<std::pair<std::string, FormatSet>> groups;
  for (std::size_t format = 0; format < book.vocabulary->formats.size(); ++format) {
    const std::string clause = contains(rule.formats, format) ? book.clause(rule, format) : "";
    if (clause.empty()) continue;
    auto group = std::find_if(groups.begin(), groups.end(), [&](const auto& known) { return known.first == clause; });
    if (group == groups.end()) group = groups.insert(group, {clause, 0});
    group->second |= 1U << format;
  }
  if (groups.size() == 1) return groups[0].first;
  std::vector<std::string> parts;
  parts.reserve(groups.size());
  for (const auto& [clause, formats] : groups)
    parts.push_back(fmt::format("{} ({})", clause, join(book.format_names(formats), ", ")));
  return join(parts, "; ");
}

std::vector<std::string> rules_citing(const Rulebook& book, std::size_t requirement) {
  std::vector<std::string> ids;
  for (const Rule& rule : book.rules) {
    if (std::find(rule.requirements.begin(), rule.requirements.end(), requirement) != rule.requirements.end())
      ids.push_back(rule.id);
  }
  return ids;
}

std::vector<std::string> evidence_of(const Rulebook& book, const Rule& rule, std::string_view EvidenceKind::*words) {
  std::vector<std::string> kinds;
  for (std::size_t i = 0; i < book.vocabulary->evidence.size(); ++i) {
    if (contains(rule.evidence, i)) kinds.emplace_back(book.vocabulary->evidence[i].*words);
  }
  return kinds;
}

std::string clauses_of(const MistakeWords& mistake) {
  std::vector<std::string> parts;
  for (auto clause = mistake.clauses.begin(); clause != mistake.clauses.end(); ++clause) {
    const auto is_same = [&](const MistakeWords::Clause& other) { return other.number == clause->number; };
    if (std::any_of(mistake.clauses.begin(), clause, is_same)) continue;
    std::vector<std::string> formats;
    for (const MistakeWords::Clause& other : mistake.clauses) {
      if (is_same(other)) formats.push_back(other.format);
    }
    parts.push_back(clause->number + " (" + join(formats, ", ") + ")");
  }
  return join(parts, "; ");
}

}  // namespace sigconform
