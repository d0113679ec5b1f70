#include "engine/pen_data/decimal_marks.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/pen_data/column_mapping.h"

namespace sigconform {

void DecimalMarks::see(std::string_view cell, std::size_t line) {
  const std::size_t at = cell.find_first_of(".,");
  if (at == std::string_view::npos) return;
  if (mark_ == 0) {
    mark_ = cell[at];
    first_cell_ = cell;
    first_line_ = line;
  }
  if (cell[at] != mark_) {
    throw RunError(
        file_, line,
        fmt::format("{} and {} on line {} have different marks; use one decimal mark, and do not group digits",
                    quoted_cell(cell), quoted_cell(first_cell_), first_line_));
  }
  const std::size_t start = cell.find_first_not_of("+-");
  const bool could_group = at > start && at - start <= 3 && cell[start] != '0' && cell.size() == at + 4 &&
                           cell.find_first_of("eE") == std::string_view::npos;
  proven_ = proven_ || !could_group;
}

void DecimalMarks::finish(char separator) const {
  if (mark_ == 0 || proven_ || (mark_ == '.' && separator != ';')) return;
  throw RunError(file_, first_line_,
                 fmt::format("the mark in {} could be a decimal one or could group thousands; do not group digits, or "
                             "write one number with a fourth decimal",
                             quoted_cell(first_cell_)));
}

}  // namespace sigconform
