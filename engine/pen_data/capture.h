#pragma once

#include "engine/pen_data/column_mapping.h"
#include "engine/pen_data/json_tree.h"

namespace sigconform {

/// One column as the file has it, before its unit is applied.
struct CapturedColumn {
  MappedColumn mapped;
  std::vector<double> values;
};

/// What a reader took from a file. Tables and JSON both end here, so that they are given the same meaning.
struct Capture {
  PenData data;  ///< without columns
  std::vector<CapturedColumn> columns;
  std::vector<double> strokes;  ///< of a stroke list: for each sample, the number of its stroke
  bool gives_state = true;      ///< false if the strokes are not to become S
};

/// Why the number cannot be a value of the column; empty if it can.
std::string value_fault(const MappedColumn& column, double value);

/// Lists the columns of `header` that `capture` lacks. Without a header, all are named by their number.
void note_unread_columns(Capture& capture, const TextRow* header, std::size_t width, bool on_purpose);

/// Applies the units, works out S, and steadies the clock. Each change, and all that looks wrong, becomes a note.
PenData interpret_capture(Capture capture, const PenDataOptions& options);

/// Finds the one stroke list, list of points or object of columns in a document, at any depth, and reads it. Throws
/// NoPenTable if there is none, and RunError if there are several or one has a fault.
Capture read_json_capture(const std::string& name, const JsonTree& tree, const PenDataOptions& options);

/// Reads delimited text. Throws NoPenTable if it has no rows of numbers, and RunError for any other fault.
Capture read_table_capture(const std::string& name, const std::string& text, const PenDataOptions& options);

}  // namespace sigconform
