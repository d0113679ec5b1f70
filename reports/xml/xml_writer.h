#pragma once

#include <ostream>

#include "engine/result/run_result.h"

namespace sigconform {

void write_xml(const RunResult& run, std::ostream& out);

}  // namespace sigconform
