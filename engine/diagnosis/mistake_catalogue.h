#pragma once

#include <span>

#include "engine/result/mistake_words.h"

namespace sigconform {

/// The shipped words of each mistake::Kind, in that order. They last as long as the program.
std::span<const MistakeWords> mistake_catalogue();

}  // namespace sigconform
