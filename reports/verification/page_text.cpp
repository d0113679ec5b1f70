#include "reports/verification/page_text.h"

#include <algorithm>
#include <pugixml.hpp>
#include <utility>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr int deepest_page = 64;

bool is_among(std::string_view name, std::string_view names) {
  return std::ranges::count(split(names, ' '), name) != 0;
}

/// The content of the first such element, which is not XML. The element is taken out.
std::string take_raw_element(std::string& html, const std::string& tag) {
  const std::size_t start = html.find("<" + tag + ">");
  const std::size_t end = html.find("</" + tag + ">", start);
  if (end == std::string::npos) return {};
  std::string content = html.substr(start + tag.size() + 2, end - start - tag.size() - 2);
  html.erase(start, end + tag.size() + 3 - start);
  return content;
}

class PageWalker {
 public:
  explicit PageWalker(PageText& page) : page_(page) {}

  void walk(const pugi::xml_node& node, int depth = 0, bool in_cell = false) {
    if (depth > deepest_page) throw RunError("it is nested too deeply");
    if (node.type() == pugi::node_pcdata) {
      line_ += node.value();
      return;
    }
    note_markup(node);
    const std::string_view name = node.name();
    const bool is_cell = is_among(name, "dt dd th td");
    const bool is_inline = is_among(name, "span a b strong em code small sub sup");
    const bool is_block = !is_cell && !is_inline && !in_cell;
    if (is_block) end_line();
    if (page_.verdict.empty() && std::string_view(node.attribute("class").value()).starts_with("verdict ")) {
      page_.verdict = node.first_child().child_value();
    }
    for (const pugi::xml_node& child : node) walk(child, depth + 1, in_cell || is_cell);
    if (name == "dt") line_ += ':';
    if (name == "th" || name == "td") line_ += " |";
    if (!is_inline) line_ += ' ';
    if (is_block || name == "dd") end_line();
  }

  void end_line() {
    std::string line = single_spaced(std::exchange(line_, {}));
    if (!line.empty()) page_.lines.push_back(std::move(line));
  }

 private:
  void note_markup(const pugi::xml_node& node) {
    constexpr std::string_view elements =
        "html head meta link title body header footer main section div dl dt dd p h1 h2 h3 h4 ul ol li span b strong "
        "em code small table caption thead tbody tfoot tr th td";
    constexpr std::string_view attributes =
        "lang charset name content rel class id scope colspan role data-label aria-hidden";
    if (node.type() != pugi::node_element) {
      page_.other_markup = "a comment or the like";
    } else if (!is_among(node.name(), elements)) {
      page_.other_markup = std::string("the element ") + node.name();
    }
    for (const pugi::xml_attribute& attribute : node.attributes()) {
      const std::string whole = std::string(attribute.name()) + "=" + attribute.value();
      if (is_among(attribute.name(), attributes) || is_among(whole, "href=data:, http-equiv=Content-Security-Policy"))
        continue;
      page_.other_markup = std::string("the attribute ") + attribute.name();
    }
  }

  PageText& page_;
  std::string line_;
};

}  // namespace

PageText read_page_text(std::string html) {
  PageText page{.style = take_raw_element(html, "style")};
  // A browser ends these elements at an end tag in any spelling.
  if (!take_raw_element(html, "script").empty() || page.style.find("</") != std::string::npos)
    page.other_markup = "a script";
  constexpr std::string_view start = "<!DOCTYPE html>";
  // The parser stops at a zero byte, and a browser does not.
  if (!html.starts_with(start) || html.find('\0') != std::string::npos) throw RunError("it is not a page of ours");
  pugi::xml_document document;
  const pugi::xml_parse_result parsed = document.load_buffer_inplace(
      html.data() + start.size(), html.size() - start.size(),
      pugi::parse_full | pugi::parse_ws_pcdata | pugi::parse_fragment, pugi::encoding_utf8);
  if (!parsed) throw RunError(std::string("it is not well-formed: ") + parsed.description());
  PageWalker walker(page);
  for (const pugi::xml_node& node : document) walker.walk(node);
  walker.end_line();
  return page;
}

std::string single_spaced(std::string_view text) {
  std::string spaced;
  for (const char c : text) {
    const bool is_space = c == ' ' || c == '\n';
    if (!is_space || (!spaced.empty() && spaced.back() != ' ')) spaced += is_space ? ' ' : c;
  }
  if (spaced.ends_with(' ')) spaced.pop_back();
  return spaced;
}

}  // namespace sigconform
