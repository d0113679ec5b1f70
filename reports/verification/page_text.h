#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sigconform {

/// What a reader sees of an HTML page that any release of ours wrote.
struct PageText {
  /// The title, and then each heading, paragraph and item. A term reads "Term: text", and a row "a | b | c |".
  std::vector<std::string> lines;
  std::string verdict;  ///< of the first banner
  std::string style;
  /// Empty if the page holds only text, lists and tables. Anything else could show or hide words in a browser.
  std::string other_markup;
};

/// Throws RunError, with the cause, unless the page is well-formed.
PageText read_page_text(std::string html);

/// With one space for each run of spaces and line breaks, as in PageText::lines.
std::string single_spaced(std::string_view text);

}  // namespace sigconform
