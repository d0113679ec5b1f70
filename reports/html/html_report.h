#pragma once

#include <ostream>

#include "engine/result/run_result.h"

namespace sigconform {

/// One page that needs no network and no script. Its size is bounded, however large the run; it counts what it omits.
void write_html(const RunResult& run, std::ostream& out);

}  // namespace sigconform
