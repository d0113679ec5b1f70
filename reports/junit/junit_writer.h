#pragma once

#include <ostream>

#include "engine/result/run_result.h"

namespace sigconform {

enum class JunitCases : std::uint8_t { by_rule, by_record };

void write_junit(const RunResult& run, JunitCases cases, std::ostream& out);

}  // namespace sigconform
