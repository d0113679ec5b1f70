#pragma once

#include <span>

#include "engine/result/mistake_words.h"

namespace sigconform {

/// The entries of assertions/mistakes.yaml, in their order. They last as long as the program.
std::span<const MistakeWords> mistake_catalogue();

}  // namespace sigconform
