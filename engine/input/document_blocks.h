#pragma once

#include <optional>
#include <vector>

#include "engine/input/problem.h"

namespace sigconform {

inline constexpr std::size_t max_document_depth = 256;

/// One data block that a text document holds.
struct DocumentBlock {
  Bytes bytes;
  Wrapping wrapping;
  std::optional<InputProblem> problem;  ///< why the bytes cannot be judged
};

struct DocumentContent {
  std::vector<DocumentBlock> blocks;
  std::size_t unexamined_bytes = 0;     ///< in long values that are no data block
  std::optional<InputProblem> problem;  ///< of the document; always set if there are no blocks
};

}  // namespace sigconform
