#include "engine/pen_data/delimited_text.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::string_view separator_candidates = "\t;|, ";
constexpr std::size_t lines_that_vote = 200;

/// Word processors and web pages bring other spaces, and a typographic minus.
void use_plain_characters(std::string& text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> replacements{
      {{"\u00A0", " "}, {"\u202F", " "}, {"\u3000", " "}, {"\u200B", ""}, {"\uFEFF", ""}, {"\u2212", "-"}}};
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size();) {
    std::string_view from = std::string_view(text).substr(i, 1);
    std::string_view to = from;
    if (static_cast<unsigned char>(text[i]) >= 0x80) {
      for (const auto& replacement : replacements) {
        if (std::string_view(text).substr(i).starts_with(replacement.first)) std::tie(from, to) = replacement;
      }
    }
    i += from.size();
    if (!to.empty()) text[kept++] = to.front();
  }
  text.resize(kept);
}

std::string_view take_line(std::string_view text, std::size_t& position) {
  const std::size_t end = std::min(text.find('\n', position), text.size());
  const std::string_view line = text.substr(position, end - position);
  position = end + 1;
  return line;
}

/// The place of the quote that closes the one at `open`. Two in a row stand for one.
std::size_t closing_quote(std::string_view line, std::size_t open) {
  std::size_t close = line.find(line[open], open + 1);
  while (close < line.size() - 1 && line[close + 1] == line[open]) close = line.find(line[open], close + 2);
  return close;
}

void split_cells(std::string_view line, char separator, TextRow& row) {
  const bool spaced = separator == ' ';
  const std::string_view ends = spaced ? " \t" : std::string_view(&separator, 1);
  if (spaced || separator == '|') line = trim(line);
  if (separator == '|' && line.starts_with('|') && line.ends_with('|')) line.remove_prefix(1);
  row.cells.clear();
  row.open_quote = row.too_wide = false;
  for (std::size_t start = 0; start <= line.size() && !row.too_wide;) {
    start = std::min(line.find_first_not_of(separator == '\t' ? " " : " \t", start), line.size());
    std::size_t close = start;
    if (start < line.size() && (line[start] == '"' || line[start] == '\'')) {
      close = closing_quote(line, start);
      row.open_quote = row.open_quote || (close == std::string_view::npos && line[start] == '"');
      if (close == std::string_view::npos) close = start;
    }
    const std::size_t end = std::min(line.find_first_of(ends, close), line.size());
    std::string_view cell = trim(line.substr(start, end - start));
    if (close > start && cell.size() == close - start + 1) cell = trim(cell.substr(1, cell.size() - 2));
    row.cells.push_back(cell);
    row.too_wide = row.cells.size() > TextRow::most_cells;
    start = end + 1;
  }
  row.ends_empty = row.cells.back().empty();
  while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
}

/// "#N/A", "#DIV/0!", "#NAME?" and their like, or in any language a row whose every cell starts with that mark.
bool holds_spreadsheet_errors(const TextRow& row) {
  const auto is_marked = [](std::string_view cell) { return cell.size() > 1 && cell.starts_with('#'); };
  if (row.cells.empty() || !is_marked(row.cells.front())) return false;
  const std::string_view first = row.cells.front();
  const bool is_shouted = first.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
  if (first == "#N/A" || (is_shouted && (first.ends_with('!') || first.ends_with('?')))) return true;
  return row.cells.size() > 1 && std::ranges::all_of(row.cells, is_marked);
}

/// A spreadsheet's error starts no comment: that would lose the row.
void split_row(std::string_view line, char separator, TextRow& row) {
  split_cells(line, separator, row);
  const std::string_view text = trim(line);
  const std::size_t marks = text.starts_with("//") ? 2 : std::min(text.find_first_not_of("#%"), text.size());
  row.is_comment = marks > 0 && !holds_spreadsheet_errors(row) &&
                   (row.numbers() == 0 || (marks <= 2 && text.substr(marks).starts_with(' ')));
  if (row.is_comment) split_cells(text.substr(marks), separator, row);
}

/// The separator that leaves a line with the fewest cells that are no numbers, and with at least two that are.
std::optional<std::size_t> likeliest_separator(std::string_view line, TextRow& row) {
  std::optional<std::size_t> best;
  std::size_t fewest = std::string_view::npos;
  for (std::size_t i = 0; i < separator_candidates.size(); ++i) {
    split_row(line, separator_candidates[i], row);
    const std::size_t numbers = row.numbers();
    const auto empty = static_cast<std::size_t>(std::count(row.cells.begin(), row.cells.end(), std::string_view()));
    const std::size_t others = row.cells.size() - numbers - empty;
    if (row.is_comment || numbers < 2 || others >= fewest) continue;
    best = i;
    fewest = others;
  }
  return best;
}

char detect_separator(std::string_view text) {
  std::array<std::size_t, separator_candidates.size()> votes{};
  std::size_t best = separator_candidates.find(',');
  std::size_t voters = 0;
  TextRow row;
  for (std::size_t position = 0; position < text.size() && voters < lines_that_vote;) {
    const std::optional<std::size_t> vote = likeliest_separator(take_line(text, position), row);
    if (!vote) continue;
    ++voters;
    if (++votes[*vote] >= votes[best]) best = *vote;
  }
  return separator_candidates[best];
}

}  // namespace

std::size_t TextRow::numbers() const {
  return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), parse_cell_number));
}

bool is_placeholder(std::string_view cell) {
  constexpr std::array words{"nan", "na", "n/a", "<na>", "null", "none", "nil", "undefined"};
  return cell.starts_with('#') || cell.find_first_not_of("-?.*_") == std::string_view::npos ||
         std::ranges::count(words, lower_case(cell)) != 0;
}

std::optional<double> parse_cell_number(std::string_view cell) {
  const std::size_t comma = cell.find(',');
  if (comma == std::string_view::npos) return parse_number(cell);
  if (comma + 1 == cell.size()) return std::nullopt;
  std::string pointed(cell);
  pointed[comma] = '.';
  return parse_number(pointed);
}

DelimitedText::DelimitedText(std::string text) : text_(std::move(text)) {
  use_plain_characters(text_);
  std::size_t second_line = 0;
  std::string_view first = take_line(text_, second_line);
  if (first.starts_with('"')) first.remove_prefix(1);
  if (first.size() > 4 && lower_case(first.substr(0, 4)) == "sep=") {
    separator_ = first[4];
    position_ = second_line;
    line_ = 1;
  } else {
    separator_ = detect_separator(text_);
  }
}

bool DelimitedText::next(TextRow& row) {
  while (position_ < text_.size()) {
    const std::string_view line = take_line(text_, position_);
    row.line = ++line_;
    row.is_ruled = line.find_first_not_of("-=+|: \t") == std::string_view::npos &&
                   (line.find("---") != std::string_view::npos || line.find("===") != std::string_view::npos);
    split_row(line, separator_, row);
    if (row.too_wide || !row.cells.empty()) return true;
  }
  return false;
}

}  // namespace sigconform
