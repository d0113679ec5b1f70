#include "engine/judge/table_reader.h"

#include <fmt/format.h>

#include "engine/base/text.h"

namespace sigconform {
namespace {

Question parse_question(std::string_view source, const YamlNode& where, FormatSet formats, const Rulebook& book) {
  Names names{*book.vocabulary, book.tolerances};
  Expression holds = Expression::parse(source, where, names, Type::truth);
  return {names.scope, std::move(holds), formats};
}

std::size_t add_member_question(std::string_view source, const YamlNode& where, FormatSet formats, EvidenceSet evidence,
                                Rulebook& book) {
  Question& question = book.questions.emplace_back(parse_question(source, where, formats, book));
  if (book.vocabulary->scopes[question.scope].members.empty()) where.fail("this must be a condition on each channel");
  question.evidence = evidence;
  question.by_member = true;
  return book.questions.size() - 1;
}

}  // namespace

std::optional<RequirementSubject> read_subject(const YamlNode& row, FormatSet formats, Rulebook& book) {
  const std::optional<YamlNode> subject = row.find("subject");
  if (!subject) return std::nullopt;
  subject->allow_keys({"holds", "name"});
  const YamlNode holds = subject->require("holds");
  // Several requirements are about one thing, and every record is asked about it.
  std::size_t index = 0;
  while (index < book.questions.size() &&
         (book.questions[index].by_member || book.questions[index].holds.source() != holds.text())) {
    ++index;
  }
  if (index == book.questions.size()) book.questions.push_back(parse_question(holds.text(), holds, formats, book));
  book.questions[index].formats |= formats;
  return RequirementSubject{index, subject->require("name").string()};
}

Coverage read_coverage(const YamlNode& row, FormatSet formats, EvidenceSet evidence, Rulebook& book) {
  const YamlNode of = row.require("of");
  const YamlNode by = row.require("by");
  return {
      add_member_question(of.text(), of, formats, 0, book),
      add_member_question(fmt::format("({}) and ({})", trim(of.text()), trim(by.text())), by, formats, evidence, book),
      std::string(trim(row.require("lacking").text()))};
}

}  // namespace sigconform
