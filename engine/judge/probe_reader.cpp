#include "engine/judge/table_reader.h"

#include <fmt/format.h>

#include "engine/base/text.h"

namespace sigconform {
namespace {

Probe parse_probe(std::string_view source, const YamlNode& where, FormatSet formats, const Rulebook& book) {
  Names names{*book.vocabulary, book.tolerances};
  Expression holds = Expression::parse(source, where, names, Type::truth);
  return {names.scope, std::move(holds), formats};
}

std::size_t add_member_probe(std::string_view source, const YamlNode& where, FormatSet formats, EvidenceSet evidence,
                             Rulebook& book) {
  Probe& probe = book.probes.emplace_back(parse_probe(source, where, formats, book));
  if (book.vocabulary->scopes[probe.scope].members.empty()) where.fail("this must be a condition on each channel");
  probe.evidence = evidence;
  probe.by_member = true;
  return book.probes.size() - 1;
}

}  // namespace

std::optional<RequirementSubject> read_subject(const YamlNode& row, FormatSet formats, Rulebook& book) {
  const std::optional<YamlNode> subject = row.find("subject");
  if (!subject) return std::nullopt;
  subject->allow_keys({"holds", "name"});
  const YamlNode holds = subject->require("holds");
  // Several requirements are about one thing, and every record is asked about it.
  std::size_t index = 0;
  while (index < book.probes.size() &&
         (book.probes[index].by_member || book.probes[index].holds.source() != holds.text())) {
    ++index;
  }
  if (index == book.probes.size()) book.probes.push_back(parse_probe(holds.text(), holds, formats, book));
  book.probes[index].formats |= formats;
  return RequirementSubject{index, subject->require("name").string()};
}

Coverage read_coverage(const YamlNode& row, FormatSet formats, EvidenceSet evidence, Rulebook& book) {
  const YamlNode of = row.require("of");
  const YamlNode by = row.require("by");
  return {add_member_probe(of.text(), of, formats, 0, book),
          add_member_probe(fmt::format("({}) and ({})", trim(of.text()), trim(by.text())), by, formats, evidence, book),
          std::string(trim(row.require("lacking").text()))};
}

}  // namespace sigconform
