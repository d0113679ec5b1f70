#pragma once

#include <optional>
#include <vector>

#include "engine/input/problem.h"

namespace sigconform {

struct CbeffBlock {
  ByteView object;            ///< the data block, with its tag and length
  ByteView content;           ///< without them
  bool holds_record = false;  ///< the content is a whole record of some part of ISO/IEC 19794, not a compact body
  std::optional<ByteView> parameters;
  Wrapping wrapping;
};

struct CbeffContent {
  std::vector<CbeffBlock> blocks;
  std::vector<ByteView> other_objects;  ///< the content of those that we do not read, such as a payload
  std::optional<InputProblem> problem;  ///< the first; always set if there are no blocks
};

/// Whether the bytes start with a template (7F60), a group (7F61), a data group around either, or a data block
/// around a whole record.
bool is_cbeff(ByteView bytes);

/// Reads as far as the bytes allow. An object with a wrong length gets the content that its parent leaves for it (D5).
CbeffContent read_cbeff(ByteView bytes, const Limits& limits);

}  // namespace sigconform
