#include "engine/pen_data/capture.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/pen_data/decimal_marks.h"

namespace sigconform {
namespace {

/// Between spaces, "X (mm)" falls into two cells.
void rejoin_bracketed_units(TextRow& row) {
  std::vector<std::string_view> cells;
  for (const std::string_view cell : row.cells) {
    const bool is_unit = cell.starts_with('(') || cell.starts_with('[');
    if (is_unit && !cells.empty() && cells.back().find_first_of("([") == std::string_view::npos) {
      cells.back() = {cells.back().data(), static_cast<std::size_t>(cell.data() - cells.back().data()) + cell.size()};
    } else {
      cells.push_back(cell);
    }
  }
  row.cells = std::move(cells);
}

/// A header may have commas or semicolons above samples that have spaces.
TextRow split_at_punctuation(TextRow row) {
  std::vector<std::string_view> cells;
  for (const std::string_view cell : row.cells) {
    for (const std::string_view part : split(cell, cell.find(';') != std::string_view::npos ? ';' : ',')) {
      if (!part.empty()) cells.push_back(part);
    }
  }
  row.cells = std::move(cells);
  return row;
}

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// The number in "45", or with `labelled` also in "Count: 45".
std::optional<std::string_view> stated_count(const TextRow& row, bool labelled) {
  const std::string_view last = row.cells.back();
  if (row.cells.size() == 1 && is_digits(last)) return last;
  if (!labelled || row.numbers() > 1) return std::nullopt;
  const std::size_t mark = last.find_last_of(":=");
  const std::string_view number = mark == std::string_view::npos ? last : trim(last.substr(mark + 1));
  const std::string_view before = row.cells.size() > 1 ? row.cells[row.cells.size() - 2] : "";
  const bool has_label = mark != std::string_view::npos || before.ends_with(':') || before.ends_with('=');
  return has_label && is_digits(number) && (row.numbers() == 0 || number == last) ? std::optional(number)
                                                                                  : std::nullopt;
}

class TableCaptureReader {
 public:
  TableCaptureReader(const std::string& name, const std::string& text, const PenDataOptions& options, bool one_column)
      : mapping_(name, options), text_(text), marks_(name), capture_{.data = {.name = name}}, one_column_(one_column) {}

  Capture read() {
    read_preamble();
    for (const MappedColumn& column :
         mapping_.resolve(header_ ? &*header_ : nullptr, unit_row_ ? &*unit_row_ : nullptr)) {
      capture_.columns.push_back({column});
    }
    width_ = mapping_.by_position() ? mapping_.positions() : header_->cells.size();
    do {
      if (row_.is_comment) {
        pass_over();
      } else if (row_.is_ruled) {
        pass_over_rule();
      } else {
        read_sample();
      }
    } while (next_row());
    check_whole_table();
    if (passed_lines_ > 0) {
      capture_.data.notes.push_back(fmt::format("skipped {} of titles or comments, from line {}",
                                                count_of(passed_lines_, "line"), first_passed_line_));
    }
    note_unread_columns(capture_, header_ ? &*header_ : nullptr, width_, mapping_.by_position());
    return std::move(capture_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw RunError(capture_.data.name, row_.line, cause); }

  bool next_row() {
    if (!text_.next(row_)) return false;
    if (row_.too_wide)
      fail(fmt::format("this row has more than {} cells, which is past the limit for pen data", TextRow::most_cells));
    return true;
  }

  /// Dashes in each cell stand for a sample that has no values, unless they close a table that is laid out as text.
  void pass_over_rule() {
    const auto is_drawn = [](std::string_view cell) { return cell.find('+') != std::string_view::npos; };
    if (row_.cells.size() < 2 || std::ranges::any_of(row_.cells, is_drawn)) return pass_over();
    const TextRow dashes = row_;
    if ((text_.separator() == ' ' || text_.separator() == '|') && !next_row()) return;
    throw RunError(capture_.data.name, dashes.line,
                   quoted_cell(dashes.cells.front()) + " starts a row with no numbers where a sample should be");
  }

  void pass_over() {
    if (passed_lines_++ == 0) first_passed_line_ = row_.line;
  }

  bool lacks_all_values() const { return row_.cells.size() > 1 && std::ranges::all_of(row_.cells, is_placeholder); }

  bool is_row_of_no_units() const {
    return header_ && !unit_row_ && std::ranges::all_of(row_.cells, [](std::string_view cell) { return cell == "-"; });
  }

  /// A damaged first sample must not pass for a title, so half of its numbers are enough.
  bool looks_like_sample() const {
    const std::size_t numbers = row_.numbers();
    if (lacks_all_values() && (header_ || mapping_.by_position())) return !is_row_of_no_units();
    if (header_ && !header_->is_comment)
      return numbers > 0 || (row_.cells.front().size() > 1 && row_.cells.front().starts_with('#'));
    const bool leads = parse_cell_number(row_.cells.front()).has_value();
    if (!mapping_.by_position()) return numbers >= 2 && (leads || header_ || numbers + 1 >= row_.cells.size());
    return leads || (numbers > 0 && (row_.cells.size() == mapping_.positions() || 2 * numbers > mapping_.positions()));
  }

  bool is_header() const {
    if (row_.numbers() * 2 >= row_.cells.size()) return false;
    const std::size_t named = mapping_.channels_named(row_);
    if (one_column_ ? named != row_.cells.size() : named < 2) return false;
    if (!header_) return true;
    if (header_->is_comment != row_.is_comment) return header_->is_comment;
    return named > mapping_.channels_named(*header_) || (row_.is_comment && named == row_.cells.size());
  }

  /// Stops on the first sample.
  void read_preamble() {
    while (next_row()) {
      // Only a table that is laid out as text has its header underlined.
      if (row_.is_ruled && (row_.cells.size() < 2 || text_.separator() == ' ' || text_.separator() == '|')) continue;
      if (text_.separator() == ' ' && row_.numbers() == 0) {
        TextRow parted = split_at_punctuation(row_);
        if (mapping_.channels_named(parted) > mapping_.channels_named(row_)) row_ = std::move(parted);
        rejoin_bracketed_units(row_);
      }
      const std::optional<std::string_view> count = stated_count(row_, header_ && !header_->is_comment);
      if (is_header()) {
        if (header_) ++passed_lines_;
        if (header_ && (first_passed_line_ == 0 || header_->line < first_passed_line_)) {
          first_passed_line_ = header_->line;
        }
        header_ = row_;
        unit_row_.reset();
      } else if (!row_.is_comment && count && !count_row_ && mapping_.positions() != 1 && !one_column_) {
        count_row_ = {.line = row_.line, .cells = {*count}};
      } else if (!row_.is_comment && looks_like_sample()) {
        if (header_ || mapping_.by_position()) return;
        refuse_unnamed_columns();
      } else if (!row_.is_comment && header_ && !header_->is_comment) {
        if (unit_row_) return;
        if (lacks_all_values()) pass_over();
        unit_row_ = row_;
      } else {
        pass_over();
        last_title_ = row_;
      }
    }
    throw NoPenTable(capture_.data.name + ": there are no rows of samples");
  }

  [[noreturn]] void refuse_unnamed_columns() const {
    constexpr std::size_t widest_example = 40;
    constexpr std::array<std::string_view, 3> usual{"X", "Y", "T"};
    std::vector<std::string> first_row;
    std::vector<std::string> example;
    for (std::size_t i = 0; i < std::min(row_.cells.size(), widest_example); ++i) {
      first_row.push_back(quoted_cell(row_.cells[i]));
      example.emplace_back(i < usual.size() ? usual[i] : "-");
    }
    std::vector<std::string> unknown;
    for (std::size_t i = 0; last_title_ && last_title_->cells.size() == row_.cells.size() && i < row_.cells.size();
         ++i) {
      const std::string_view name = last_title_->cells[i];
      if (mapping_.channels_named({.cells = {name}}) == 0) unknown.push_back(quoted_cell(name));
    }
    fail(fmt::format(
        "samples start here, with {}, and no header above names their channels{}; give the channel of each of the {}, "
        "or "
        "a - to skip one, as in --columns {}",
        short_list(first_row),
        unknown.empty() ? "" : fmt::format(" (not understood on line {}: {})", last_title_->line, short_list(unknown)),
        count_of(row_.cells.size(), "column"), join(example, ",")));
  }

  /// A stroke may have a name in place of a number. A sample with neither, or with a negative number, is in the air.
  double stroke_number(std::string_view cell) {
    if (cell != stroke_name_) ++strokes_seen_;
    stroke_name_ = cell;
    const std::optional<double> number = parse_cell_number(cell);
    if (number ? *number < 0 : is_placeholder(cell)) return -1;
    if (first_stroke_.empty()) first_stroke_ = cell;
    if (number.has_value() != parse_cell_number(first_stroke_).has_value()) {
      fail(fmt::format("the strokes {} and {} mix numbers and names; leave the cell empty where the pen is in the air",
                       quoted_cell(first_stroke_), quoted_cell(cell)));
    }
    return strokes_seen_;
  }

  double cell_value(const MappedColumn& column) {
    const std::string_view name = all_channels[column.channel].name;
    const std::string_view cell = column.index < row_.cells.size() ? row_.cells[column.index] : "";
    if (column.unit.state == StateMeaning::stroke_number) return stroke_number(cell);
    if (cell.empty()) fail(fmt::format("column {} ({}) has no value", column.index + 1, name));
    std::optional<double> value = parse_cell_number(cell);
    if (value) marks_.see(cell, row_.line);
    if (column.channel == channel::S) {
      if (lower_case(cell) == "true") value = 1;
      if (lower_case(cell) == "false") value = 0;
    }
    if (!value) {
      const bool grouped = cell.find_first_not_of("0123456789+-.,' ") == std::string_view::npos && cell.size() > 4;
      fail(fmt::format("{} in column {} ({}) is not a number{}", quoted_cell(cell), column.index + 1, name,
                       grouped ? "; do not group digits, and use one separator throughout" : ""));
    }
    const std::string fault = value_fault(column, *value);
    if (!fault.empty()) fail(fmt::format("{} is {}; {}", name, quoted_cell(cell), fault));
    return *value;
  }

  void read_sample() {
    if (row_.open_quote) fail("a quote is not closed on this line");
    const std::size_t cells = row_.cells.size();
    if (row_.numbers() == 0) fail(quoted_cell(row_.cells.front()) + " starts a row of text where a sample should be");
    if (cells > width_ || (cells < width_ && text_.separator() == ' ')) fail(width_cause(cells));
    if (cells < width_ && sparse_rows_++ == 0 && !row_.ends_empty) first_short_row_ = row_;
    for (CapturedColumn& column : capture_.columns) column.values.push_back(cell_value(column.mapped));
    capture_.data.lines.push_back(row_.line);
  }

  std::string width_cause(std::size_t cells) const {
    std::string cause = fmt::format("this row has {}, but {} names {}", count_of(cells, "cell"),
                                    mapping_.by_position() ? "--columns" : "the header", width_);
    if (cells > width_ && mapping_.by_position()) cause += "; a - there skips a column";
    if (cells > width_ && text_.separator() == ',') cause += "; decimal commas need quotes or another separator";
    return cause;
  }

  void check_whole_table() {
    PenData& data = capture_.data;
    // Where nearly every row fills the last column, a short one has more likely lost a cell in its middle.
    if (first_short_row_ && 2 * sparse_rows_ < data.rows()) {
      throw RunError(data.name, first_short_row_->line, width_cause(first_short_row_->cells.size()));
    }
    marks_.finish(text_.separator());
    if (!count_row_) return;
    const std::string_view count = count_row_->cells[0].substr(0, 20);
    const double surplus = static_cast<double>(data.rows()) - parse_number(count_row_->cells[0]).value_or(HUGE_VAL);
    if (surplus < 0) {
      throw RunError(
          data.name, count_row_->line,
          fmt::format("this line counts {} samples, but the file has {}; it may be cut off", count, data.rows()));
    }
    if (surplus == 0) return;
    data.notes.push_back(fmt::format("line {} counts {} samples, but the file has {}; all were read", count_row_->line,
                                     count, data.rows()));
  }

  ColumnMapping mapping_;
  DelimitedText text_;
  DecimalMarks marks_;
  Capture capture_;
  bool one_column_;
  TextRow row_;
  std::optional<TextRow> header_, unit_row_, count_row_, first_short_row_, last_title_;
  std::string_view stroke_name_, first_stroke_;
  double strokes_seen_ = 0;
  std::size_t width_ = 0;
  std::size_t sparse_rows_ = 0;
  std::size_t passed_lines_ = 0;
  std::size_t first_passed_line_ = 0;
};

}  // namespace

Capture read_table_capture(const std::string& name, const std::string& text, const PenDataOptions& options) {
  try {
    return TableCaptureReader(name, text, options, false).read();
  } catch (const NoPenTable&) {
    // One name above one number is a title and a count, unless nothing else follows.
    return TableCaptureReader(name, text, options, true).read();
  }
}

}  // namespace sigconform
