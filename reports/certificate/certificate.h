#pragma once

#include <ostream>

#include "engine/result/run_result.h"

namespace sigconform {

/// The few pages that a laboratory signs. `run` is a campaign's.
void write_certificate(const RunResult& run, std::ostream& out);

}  // namespace sigconform
