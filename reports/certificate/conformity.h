#pragma once

#include <string>

#include "engine/result/run_result.h"

// The sentences in which a certificate states conformity. Only a campaign that passes is said to show any.

namespace sigconform {

/// What the verdict means for the product.
std::string conclusion_sentence(const RunResult& run);

/// What each level came to in one format.
std::string conformity_sentence(const RunResult& run, const FormatResult& format);

}  // namespace sigconform
