#include "engine/measure/jumps.h"

#include <algorithm>
#include <cstdlib>

namespace sigconform {
namespace {

/// Counts the large steps that lie between two small ones. A step has the index of the value that it leads to.
class LoneSteps {
 public:
  void add_large(std::size_t index) {
    count_ += last_is_lone_ && index > last_ + 1 ? 1 : 0;
    last_is_lone_ = index > last_ + 1;
    last_ = index;
  }
  std::size_t count(std::size_t values) const { return count_ + (last_is_lone_ && last_ + 1 < values ? 1 : 0); }

 private:
  std::size_t count_ = 0;
  std::size_t last_ = 0;
  bool last_is_lone_ = false;  ///< so far
};

}  // namespace

Jumps find_jumps(const Column& column) {
  if (column.count == 0) return {};
  const std::int64_t top_bit = column.width == 1 ? 0x80 : 0x8000;
  const std::size_t width = column.width;
  LoneSteps wraps;
  LoneSteps wraps_without_offset;
  std::int64_t previous = column.at(0);
  std::int64_t way = 0;
  std::int64_t greatest = 0;
  Column(column).for_each([&](std::size_t index, std::int64_t value) {
    const std::int64_t step = std::abs(value - previous);
    if (may_wrap(step, width)) [[unlikely]]
      wraps.add_large(index);
    if (may_wrap(std::abs((value ^ top_bit) - (previous ^ top_bit)), width)) [[unlikely]]
      wraps_without_offset.add_large(index);
    way += step;
    greatest = std::max(greatest, step);
    previous = value;
  });
  Jumps jumps{wraps.count(column.count), wraps_without_offset.count(column.count), greatest};
  if (column.count > 1) jumps.mean_step = static_cast<double>(way) / (column.count - 1);
  return jumps;
}

}  // namespace sigconform
