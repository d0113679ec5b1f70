#pragma once

#include "engine/decode/column.h"

namespace sigconform {

/// The large steps of a column. A wrap is a step across more than three quarters of all that a value can hold, as when
/// a number in two's complement passes zero. One stray value makes none: the steps beside a wrap must be smaller.
struct Jumps {
  std::size_t wraps = 0;
  std::size_t wraps_without_offset = 0;  ///< if each value's top bit were the other way
  std::int64_t greatest_step = 0;        ///< up or down
  double mean_step = 0;
};

Jumps find_jumps(const Column& column);

/// Whether values that lie so far apart can have a wrap between them.
inline bool may_wrap(std::int64_t span, std::size_t width) { return span > (width == 1 ? 0xC0 : 0xC000); }

}  // namespace sigconform
