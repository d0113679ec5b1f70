#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "engine/result/record_result.h"
#include "engine/result/run_result.h"
#include "reports/html/markup.h"

// Pieces that appear in several places of the pages.

namespace sigconform {

/// An outcome's name, such as "not-tested", as a word with its sign.
Element add_badge(Element parent, std::string_view outcome);

/// The large verdict at the top of a page. `outcome` is a verdict's name, or its verdict_text().
void add_verdict(Element parent, std::string_view outcome, std::string_view explanation);

/// Lets the report's filters find `item`. Both arguments are lists of words.
void mark_filterable(Element item, std::string_view levels, std::string_view results);

/// "1", "2" or "3".
std::string level_number(Level level);

/// "12,345".
std::string grouped(std::uint64_t number);

/// "12,345 records".
std::string grouped_count(std::uint64_t number, std::string_view noun);

/// Says how many there are beyond those shown, if any.
void add_left_out(Element parent, std::uint64_t count, std::string_view noun, std::string_view where = {});

/// A list of the first few hundred items, and the number of the rest.
template <typename Items, typename Describe>
void add_list(Element parent, const Items& items, std::string_view noun, Describe describe) {
  const std::size_t shown = std::min<std::size_t>(items.size(), 300);
  const Element list = parent.add("ul");
  for (std::size_t i = 0; i < shown; ++i) list.add("li", "path", shortened(describe(items[i]), 500));
  add_left_out(parent, items.size() - shown, noun);
}

/// A section that opens and closes.
Element add_group(Element parent, std::string_view title, std::string_view note, bool open);

/// A term and its text, unless the text is empty.
void add_term(Element list, std::string_view term, std::string_view text, std::string_view classes = {});

/// A finding in words, and the bytes around it if it has them.
Element add_finding(Element parent, const Finding& finding, const Excerpt& excerpt = {});

void add_not_tested(Element parent, std::string_view reason);

class HtmlTable {
 public:
  struct Heading {
    std::string_view text;
    std::string_view classes;  ///< of its cells; on a phone, those of "number" and "named" show the heading
  };

  HtmlTable(Element parent, std::vector<Heading> headings);

  Element row();
  Element cell(std::string_view text = {});

 private:
  std::vector<Heading> headings_;
  Element body_;
  Element row_;
  std::size_t column_ = 0;
};

/// One record's causes, and the notes on its diagnosis.
void add_diagnosis(Element parent, const Diagnosis& diagnosis);

/// Each cause of the run once, with the number of records that have it. Nothing if there is none.
void add_shared_causes(Element section, const RunResult& run);

}  // namespace sigconform
