#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sigconform {

/// One line's cells, trimmed and without their quotes. They point into the text.
struct TextRow {
  static constexpr std::size_t most_cells = 20'000;  ///< a spreadsheet has up to 16,384 columns
  std::size_t line = 0;
  std::vector<std::string_view> cells;  ///< without the empty ones at the end
  bool ends_empty = false;              ///< there were such
  bool is_comment = false;              ///< the cells are then those after its mark
  bool open_quote = false;
  bool is_ruled = false;  ///< it has only dashes and their like
  bool too_wide = false;  ///< it has more than most_cells, and was not read to its end

  std::size_t numbers() const;
};

/// Whether the cell is what programs write where they have no value: marks alone, "#N/A", "NaN", "null" and their like.
bool is_placeholder(std::string_view cell);

/// A number with a decimal point or a decimal comma.
std::optional<double> parse_cell_number(std::string_view cell);

/// The rows of a text, split at the separator that a `sep=` line names, or else that its numbers show.
class DelimitedText {
 public:
  explicit DelimitedText(std::string text);

  /// A space stands for any run of spaces and tabs.
  char separator() const { return separator_; }

  /// Passes over empty rows. False at the end.
  bool next(TextRow& row);

 private:
  std::string text_;
  std::size_t position_ = 0;
  std::size_t line_ = 0;
  char separator_ = ',';
};

}  // namespace sigconform
