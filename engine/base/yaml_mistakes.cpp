#include "engine/base/yaml_mistakes.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

bool starts_with_digit(std::string_view text) { return !text.empty() && text[0] >= '0' && text[0] <= '9'; }

/// As in "C:\records\", where the last backslash takes the closing quote for part of the text.
bool ends_path_with_backslash(std::string_view line) {
  bool open = false;
  bool escaped_quote = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line[i] == '"') open = !open;
    if (open && line[i] == '\\' && ++i < line.size()) escaped_quote = escaped_quote || line[i] == '"';
  }
  return open && escaped_quote;
}

bool comment_hides_bracket(std::string_view line) {
  const std::size_t comment = line.find(" #");
  if (comment == std::string_view::npos || line.substr(0, comment).find_first_of("\"'") != std::string_view::npos)
    return false;
  const auto opened = [](std::string_view part) {
    return std::ranges::count(part, '{') + std::ranges::count(part, '[') - std::ranges::count(part, '}') -
           std::ranges::count(part, ']');
  };
  return opened(line.substr(0, comment)) > 0 && opened(line) == 0;
}

}  // namespace

bool lacks_space_after_colon(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == 0 || colon == std::string_view::npos || colon + 1 == text.size()) return false;
  const std::string_view value = text.substr(colon + 1);
  const bool is_drive_or_address = (colon == 1 && (value[0] == '\\' || value[0] == '/')) || value.starts_with("//");
  const auto in_key = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '-'; };
  return std::ranges::all_of(text.substr(0, colon), in_key) && value[0] != ' ' && value[0] != '\t' &&
         !value.starts_with("\xC2\xA0") && !is_drive_or_address;
}

std::string colon_advice(std::string_view text) {
  return fmt::format("a space is missing after the colon of '{}'", text.substr(0, text.find(':') + 1));
}

bool holds_escaped_character(std::string_view text) {
  const auto holds = [&](std::string_view character) { return text.find(character) != std::string_view::npos; };
  return std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x20; }) || holds("\xC2\x85") ||
         holds("\xC2\xA0") || holds("\xE2\x80\xA8") || holds("\xE2\x80\xA9");
}

std::string note_on_cut_text(std::string_view value, std::string_view after) {
  const bool is_key = after.starts_with(':');
  const std::string_view rest = after.substr(0, after.find('\n')).substr(is_key ? 1 : 0);
  const std::string_view comment = trim(rest);
  if (comment.size() < 2 || comment[0] != '#') return {};
  // A comment that is meant as one stands apart, or starts with a space and a word.
  const bool close = rest.starts_with(" #");
  const bool is_number = starts_with_digit(comment.substr(1)) || (close && starts_with_digit(trim(comment.substr(1))));
  const bool is_flag = value == "true" || value == "false" || value == "yes" || value == "no";
  const bool is_word = close && comment[1] != ' ' && !is_key && !parse_number(value);
  if (is_flag || (!is_number && !is_word)) return {};
  return fmt::format(
      "'{:.60}' is read as a comment, so {}; if it belongs to the value, put all of that in quotes", comment,
      is_key ? fmt::format("'{}' has no value on this line", value) : fmt::format("the value is only '{}'", value));
}

void name_typed_mistake(std::string_view file, std::string_view text, std::size_t failed_at) {
  const std::vector<std::string_view> lines = split(text, '\n');
  std::size_t block_indent = std::string_view::npos;  // lines that are indented further are a block of text
  for (std::size_t number = 1; number <= std::min(failed_at, lines.size()); ++number) {
    const std::size_t indent = lines[number - 1].find_first_not_of(" -");
    if (indent == std::string_view::npos || indent > block_indent) continue;
    const std::string_view line = trim(lines[number - 1].substr(indent));
    if (line.starts_with('#')) continue;
    const std::string_view last_word = line.substr(line.rfind(' ') + 1);
    block_indent = last_word.starts_with('>') || last_word.starts_with('|') ? indent : std::string_view::npos;
    if (lacks_space_after_colon(line)) throw RunError(file, number, colon_advice(line));
    if (ends_path_with_backslash(line)) throw RunError(file, number, std::string(backslash_advice));
    if (comment_hides_bracket(line)) {
      throw RunError(file, number, "' #' starts a comment, which hides the rest of this line; put the value in quotes");
    }
  }
}

void name_pasted_mistake(std::string_view file, std::string_view text, std::size_t failed_at) {
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t number = 1; number <= std::min(failed_at, lines.size()); ++number) {
    const std::string_view line = lines[number - 1];
    const std::string_view indent = line.substr(0, line.find_first_not_of(" \t"));
    if (line.starts_with("```")) throw RunError(file, number, "bad YAML: remove the ``` lines around the text");
    if (number + 1 < failed_at || trim(line).empty()) continue;
    if (indent.find('\t') != std::string_view::npos)
      throw RunError(file, number, "bad YAML: indent with spaces, not tabs");
    if (line.find(":\xC2\xA0") != std::string_view::npos || line.starts_with("\xC2\xA0"))
      throw RunError(file, number, "bad YAML: replace the no-break space on this line with a plain one");
  }
}

}  // namespace sigconform
