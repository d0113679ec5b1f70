#pragma once

#include <ostream>

#include "engine/result/run_result.h"

namespace sigconform {

enum class JunitCases : std::uint8_t { by_rule, by_record };

void write_junit(const RunResult& run, JunitCases cases, std::ostream& out);

/// For a run that has given no result: one case, with an error.
void write_unfinished_junit(std::ostream& out);

/// How each of these files starts.
std::string junit_start();

}  // namespace sigconform
