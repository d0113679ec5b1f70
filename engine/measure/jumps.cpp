#include "engine/measure/jumps.h"

#include <algorithm>
#include <cstdlib>

namespace sigconform {

Jumps find_jumps(const Column& column) {
  const std::int64_t top_bit = column.width == 1 ? 0x80 : 0x8000;
  Jumps jumps;
  std::int64_t previous = 0;
  std::int64_t way = 0;
  // The last three steps, one bit each.
  unsigned large = 0;
  unsigned large_without_offset = 0;
  const auto ends_lone_step = [&](unsigned& history, std::int64_t step) {
    history = (history << 1U | (may_wrap(std::abs(step), column.width) ? 1U : 0U)) & 7U;
    return history == 2;
  };
  column.for_each([&](std::size_t index, std::int64_t value) {
    if (index != 0) {
      if (ends_lone_step(large, value - previous) && index > 2) ++jumps.wraps;
      if (ends_lone_step(large_without_offset, (value ^ top_bit) - (previous ^ top_bit)) && index > 2) {
        ++jumps.wraps_without_offset;
      }
      way += std::abs(value - previous);
      jumps.greatest_step = std::max(jumps.greatest_step, std::abs(value - previous));
    }
    previous = value;
  });
  if (column.count > 1) jumps.mean_step = static_cast<double>(way) / (column.count - 1);
  return jumps;
}

}  // namespace sigconform
