#pragma once

#include <ostream>

#include "engine/result/run_result.h"

namespace sigconform {

void write_json(const RunResult& run, std::ostream& out);

}  // namespace sigconform
