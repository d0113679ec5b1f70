#pragma once

#include <ostream>

#include "engine/result/inspection.h"
#include "engine/result/run_result.h"

namespace sigconform {

/// One page that needs no network and no script. Its size is bounded, however large the run; it counts what it omits.
void write_html(const RunResult& run, std::ostream& out);

/// The field tree beside the hex dump, and the signature drawn. The inspection must have been made `for_page`.
void write_inspection_html(const Inspection& inspection, std::ostream& out);

}  // namespace sigconform
