#pragma once

#include <string_view>

#include "reports/files/report_files.h"
#include "reports/terminal/terminal_writer.h"

namespace sigconform {

/// Writes to standard output. Throws RunError if that fails.
void print(std::string_view text);

/// Whether standard output is a terminal that takes colour, and NO_COLOR is not set.
bool wants_colour();

/// Shows how far a long run is, on standard error if that is a terminal; otherwise it is empty.
Progress progress_on_terminal();

/// Shows a run whose report files are written, unless one of them took standard output. Returns its exit code.
int show_run(const RunResult& run, const ReportRequest& reports, TerminalStyle style);

}  // namespace sigconform
