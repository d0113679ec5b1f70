#pragma once

#include <ostream>

#include "engine/result/inspection.h"
#include "engine/result/run_result.h"

namespace sigconform {

struct TerminalStyle {
  bool colour = false;
  bool quiet = false;    ///< the summary alone
  bool verbose = false;  ///< every record and finding, however many
  bool summary = true;   ///< the tables and notes after the findings
};

void write_terminal(const RunResult& run, const TerminalStyle& style, std::ostream& out);

void write_inspection_text(const Inspection& inspection, bool colour, std::ostream& out);

}  // namespace sigconform
