#pragma once

#include <string>
#include <string_view>

namespace sigconform {

/// Watches a file's numbers, so that a mark which groups digits is never taken for a decimal one.
class DecimalMarks {
 public:
  explicit DecimalMarks(std::string file) : file_(std::move(file)) {}

  /// For a cell that reads as a number. Throws RunError if the file uses both marks.
  void see(std::string_view cell, std::size_t line);

  /// Throws RunError if every mark could be grouping thousands, and the file's separator makes that likely.
  void finish(char separator) const;

 private:
  std::string file_;
  char mark_ = 0;
  std::string first_cell_;
  std::size_t first_line_ = 0;
  bool proven_ = false;
};

}  // namespace sigconform
