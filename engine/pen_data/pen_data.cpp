#include "engine/pen_data/pen_data.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/base/text_encoding.h"
#include "engine/pen_data/column_mapping.h"
#include "engine/pen_data/decimal_marks.h"
#include "engine/pen_data/tip_state.h"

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

class PenDataReader {
 public:
  PenDataReader(const std::string& name, std::string text, const PenDataOptions& options)
      : mapping_(name, options), text_(std::move(text)), marks_(name), data_{.name = name} {}

  PenData read() {
    read_preamble();
    columns_ = mapping_.resolve(header_ ? &*header_ : nullptr, unit_row_ ? &*unit_row_ : nullptr);
    width_ = mapping_.by_position() ? mapping_.positions() : header_->cells.size();
    for (const MappedColumn& column : columns_) {
      data_.columns[column.channel] = PenColumn{.raw = column.unit.raw, .unit = std::abs(column.unit.factor)};
    }
    do {
      if (row_.is_comment) {
        pass_over();
      } else {
        read_sample();
      }
    } while (text_.next(row_));
    check_whole_table();
    convert_plain_state();
    note_what_was_left();
    return std::move(data_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw RunError(data_.name, row_.line, cause); }

  void pass_over() {
    if (passed_lines_++ == 0) first_passed_line_ = row_.line;
  }

  /// A damaged first sample must not pass for a title, so half of its numbers are enough.
  bool looks_like_sample() const {
    const std::size_t numbers = row_.numbers();
    if (header_ && !header_->is_comment) return numbers > 0;
    const bool leads = parse_cell_number(row_.cells.front()).has_value();
    if (!mapping_.by_position()) return numbers >= 2 && (leads || header_ || numbers + 1 >= row_.cells.size());
    return leads || (numbers > 0 && (row_.cells.size() == mapping_.positions() || 2 * numbers > mapping_.positions()));
  }

  bool is_header() const {
    if (row_.numbers() * 2 >= row_.cells.size()) return false;
    const std::size_t named = mapping_.channels_named(row_);
    if (named < 2) return false;
    if (!header_) return true;
    if (header_->is_comment != row_.is_comment) return header_->is_comment;
    return named > mapping_.channels_named(*header_) || (row_.is_comment && named == row_.cells.size());
  }

  /// Stops on the first sample.
  void read_preamble() {
    while (text_.next(row_)) {
      if (text_.separator() == ' ' && row_.numbers() == 0) rejoin_bracketed_units(row_);
      const bool is_count =
          row_.cells.size() == 1 && row_.cells[0].find_first_not_of("0123456789") == std::string_view::npos;
      if (is_header()) {
        if (header_) ++passed_lines_;
        if (header_ && (first_passed_line_ == 0 || header_->line < first_passed_line_)) {
          first_passed_line_ = header_->line;
        }
        header_ = row_;
        unit_row_.reset();
      } else if (!row_.is_comment && is_count && !count_row_ && mapping_.positions() != 1) {
        count_row_ = row_;
      } else if (!row_.is_comment && looks_like_sample()) {
        if (header_ || mapping_.by_position()) return;
        throw NoPenTable(
            data_.name, row_.line,
            "samples start here, and no header above names their channels; name the columns, as in --columns X,Y,T,F");
      } else if (!row_.is_comment && header_ && !header_->is_comment) {
        if (unit_row_) return;
        unit_row_ = row_;
      } else {
        pass_over();
      }
    }
    throw NoPenTable(data_.name + ": there are no rows of samples");
  }

  double cell_value(const MappedColumn& column) {
    const std::string_view name = all_channels[column.channel].name;
    const std::string_view cell = column.index < row_.cells.size() ? row_.cells[column.index] : "";
    if (cell.empty()) fail(fmt::format("column {} ({}) has no value", column.index + 1, name));
    std::optional<double> value = parse_cell_number(cell);
    if (value) marks_.see(cell, row_.line);
    if (column.channel == channel::S) {
      if (lower_case(cell) == "true") value = 1;
      if (lower_case(cell) == "false") value = 0;
      if (value != 0.0 && value != 1.0) fail(fmt::format("S is {}; it must be 0 or 1", quoted_cell(cell)));
    }
    if (!value) {
      const bool grouped = cell.find_first_not_of("0123456789+-.,' ") == std::string_view::npos && cell.size() > 4;
      fail(fmt::format("{} in column {} ({}) is not a number{}", quoted_cell(cell), column.index + 1, name,
                       grouped ? "; do not group digits, and use one separator throughout" : ""));
    }
    constexpr double largest = 1e100;  // so that sums and squares stay finite
    if (std::abs(*value * column.unit.factor) > largest) fail(fmt::format("{} is too large", quoted_cell(cell)));
    return *value * column.unit.factor;
  }

  void read_sample() {
    if (row_.open_quote) fail("a quote is not closed on this line");
    const std::size_t cells = row_.cells.size();
    if (row_.numbers() == 0) fail(quoted_cell(row_.cells.front()) + " starts a row of text where a sample should be");
    if (cells > width_ || (cells < width_ && text_.separator() == ' ')) fail(width_cause(cells));
    if (cells < width_ && sparse_rows_++ == 0 && !row_.ends_empty) first_short_row_ = row_;
    for (const MappedColumn& column : columns_) data_.columns[column.channel]->values.push_back(cell_value(column));
    data_.lines.push_back(row_.line);
  }

  std::string width_cause(std::size_t cells) const {
    std::string cause = fmt::format("this row has {}, but {} names {}", count_of(cells, "cell"),
                                    mapping_.by_position() ? "--columns" : "the header", width_);
    if (cells > width_ && mapping_.by_position()) cause += "; a - there skips a column";
    if (cells > width_ && text_.separator() == ',') cause += "; decimal commas need quotes or another separator";
    return cause;
  }

  void check_whole_table() const {
    // Where nearly every row fills the last column, a short one has more likely lost a cell in its middle.
    if (first_short_row_ && 2 * sparse_rows_ < data_.rows()) {
      throw RunError(data_.name, first_short_row_->line, width_cause(first_short_row_->cells.size()));
    }
    marks_.finish(text_.separator());
    if (count_row_ && parse_number(count_row_->cells[0]) != static_cast<double>(data_.rows())) {
      throw RunError(data_.name, count_row_->line,
                     fmt::format("this line counts {} samples, but the file has {}", count_row_->cells[0].substr(0, 20),
                                 data_.rows()));
    }
  }

  void convert_plain_state() {
    const std::vector<double> none;
    const std::optional<PenColumn>& force = data_.columns[channel::F];
    for (const MappedColumn& column : columns_) {
      if (column.unit.plain_state) mark_landings(data_.columns[channel::S]->values, force ? force->values : none);
    }
  }

  void note_what_was_left() {
    if (passed_lines_ > 0) {
      data_.notes.push_back(fmt::format("passed over {} of titles or comments, from line {}",
                                        count_of(passed_lines_, "line"), first_passed_line_));
    }
    std::vector<std::string> unread;
    for (std::size_t i = 0; i < width_; ++i) {
      const auto is_here = [&](const MappedColumn& column) { return column.index == i; };
      if (std::any_of(columns_.begin(), columns_.end(), is_here)) continue;
      const bool is_named = header_ && i < header_->cells.size() && !header_->cells[i].empty();
      unread.push_back(is_named ? quoted_cell(header_->cells[i]) : fmt::format("column {}", i + 1));
    }
    data_.unread_columns = join(unread, ", ");
    if (!unread.empty() && !mapping_.by_position()) {
      data_.notes.push_back("columns that name no channel were not read: " + data_.unread_columns);
    }
  }

  ColumnMapping mapping_;
  DelimitedText text_;
  DecimalMarks marks_;
  PenData data_;
  TextRow row_;
  std::optional<TextRow> header_, unit_row_, count_row_, first_short_row_;
  std::vector<MappedColumn> columns_;
  std::size_t width_ = 0;
  std::size_t sparse_rows_ = 0;
  std::size_t passed_lines_ = 0;
  std::size_t first_passed_line_ = 0;
};

}  // namespace

PenData parse_pen_data(const std::string& name, ByteView content, const PenDataOptions& options) {
  std::optional<std::string> text = decode_text(content);
  if (!text) throw RunError(name + ": pen data must be delimited text, such as CSV, and this is no text");
  PenData data = PenDataReader(name, std::move(*text), options).read();
  data.sha256 = hex_digits(sha256(content));
  return data;
}

PenData read_pen_data(const std::string& path, const PenDataOptions& options, const Limits& limits) {
  return parse_pen_data(path, read_file(path, limits.max_size), options);
}

}  // namespace sigconform
