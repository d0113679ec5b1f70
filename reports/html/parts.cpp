#include "reports/html/parts.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

void add_excerpt(Element parent, const Finding& finding, const Excerpt& excerpt) {
  constexpr std::size_t row_size = 16;
  const ByteView bytes = ByteView(excerpt.bytes).first(std::min(excerpt.bytes.size(), 8 * row_size));
  const std::size_t start = excerpt.offset;
  const std::size_t end = start + bytes.size();
  const Element dump = parent.add("pre", "dump");
  for (std::size_t row = start - start % row_size; row < end; row += row_size) {
    const std::size_t first = std::max(row, start);
    const std::size_t last = std::min(row + row_size, end);
    const std::size_t from = std::clamp<std::size_t>(finding.offset, first, last);
    const std::size_t to = std::clamp(std::size_t{finding.offset} + finding.length, first, last);
    const auto pairs = [&](std::size_t a, std::size_t b) { return hex_pairs(bytes.subspan(a - start, b - a)); };
    const Element line = dump.add("span");
    line.add("span", "soft", fmt::format("{:06X}  {:{}}", row, "", 3 * (first - row)));
    if (from == to) {
      line.text(pairs(first, last));
      continue;
    }
    if (first < from) line.text(pairs(first, from) + " ");
    line.add("mark", {}, pairs(from, to));
    if (to < last) line.text(" " + pairs(to, last));
  }
}

std::string class_of(std::string_view outcome) {
  std::string name(outcome);
  std::replace(name.begin(), name.end(), ' ', '-');
  return name;
}

Element start_table(Element parent, const std::vector<HtmlTable::Heading>& headings) {
  const Element table = parent.add("table");
  const Element row = table.add("thead").add("tr");
  for (const HtmlTable::Heading& heading : headings) {
    row.add("th", heading.classes == "number" ? "number" : "", heading.text).set("scope", "col");
  }
  return table.add("tbody");
}

}  // namespace

Element add_badge(Element parent, std::string_view outcome) {
  std::string words(outcome);
  std::replace(words.begin(), words.end(), '-', ' ');
  return parent.add("span", "badge " + class_of(outcome), words);
}

void add_verdict(Element parent, std::string_view outcome, std::string_view explanation) {
  const Element banner = parent.add("p", "verdict " + class_of(outcome));
  add_badge(banner, outcome);
  banner.text(" ").add("span", {}, explanation);
}

void mark_filterable(Element item, std::string_view levels, std::string_view results) {
  item.set("data-level", levels).set("data-result", results);
}

std::string level_number(Level level) { return std::to_string(level_index(level) + 1); }

std::string grouped(std::uint64_t number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::string grouped_count(std::uint64_t number, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

void add_left_out(Element parent, std::uint64_t count, std::string_view noun, std::string_view where) {
  if (count == 0) return;
  parent.add("p", "left-out",
             fmt::format("Not shown: {}.{}{}", grouped_count(count, "more " + std::string(noun)),
                         where.empty() ? "" : " ", where));
}

Element add_group(Element parent, std::string_view title, std::string_view note, bool open) {
  const Element group = parent.add("details", "group");
  if (open) group.set("open");
  const Element summary = group.add("summary");
  summary.add("h3", {}, title);
  if (!note.empty()) summary.text(" ").add("span", "soft", note);
  return group;
}

void add_term(Element list, std::string_view term, std::string_view text, std::string_view classes) {
  if (text.empty()) return;
  list.add("dt", {}, term);
  list.add("dd", classes, text);
}

Element add_finding(Element parent, const Finding& finding, const Excerpt& excerpt) {
  const Element block = parent.add("div", "finding " + std::string(name_of(finding.severity)));
  const Element head = block.add("p");
  add_badge(head, name_of(finding.severity));
  head.text(" " + finding_citation(finding));
  block.add("p", {}, finding_sentence(finding));
  if (!finding.words->hint.empty()) block.add("p").add("em", {}, "Hint: " + finding.words->hint);
  std::vector<std::string> facts;
  if (finding.length != 0)
    facts.push_back(fmt::format("{} at 0x{:X}", count_of(finding.length, "byte"), finding.offset));
  if (finding.in_parameters) facts.emplace_back("in the parameters object");
  if (!finding.words->expected.empty()) facts.push_back("expected " + shortened(finding.words->expected, 200));
  if (!finding.words->actual.empty()) facts.push_back("found " + shortened(finding.words->actual, 200));
  if (!facts.empty()) block.add("p", "soft", join(facts, " · "));
  if (!excerpt.bytes.empty()) add_excerpt(block, finding, excerpt);
  return block;
}

void add_not_tested(Element parent, std::string_view reason) {
  const Element line = parent.add("p", "finding not-tested");
  add_badge(line, name_of(Result::not_tested));
  line.text(" ").text(reason);
}

HtmlTable::HtmlTable(Element parent, std::vector<Heading> headings)
    : headings_(std::move(headings)), body_(start_table(parent, headings_)), row_(body_) {}

Element HtmlTable::row() {
  column_ = 0;
  row_ = body_.add("tr");
  return row_;
}

Element HtmlTable::cell(std::string_view text) {
  const Heading& heading = headings_.at(column_++);
  const Element cell = row_.add("td", heading.classes, text);
  if (heading.classes == "number" || heading.classes == "named") cell.set("data-label", heading.text);
  return cell;
}

}  // namespace sigconform
