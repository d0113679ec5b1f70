#include "engine/measure/jumps.h"

#include <algorithm>
#include <cstdlib>

namespace sigconform {
namespace {

/// Counts the large steps that lie between two small ones. It has no branch, since misread values jump at random.
class LoneSteps {
 public:
  void add(bool is_large) {
    recent_ = 2 * recent_ + (is_large ? 1 : 0);
    count_ += (recent_ & 0b111U) == 0b010U ? 1 : 0;
  }
  std::size_t count() const { return count_; }

 private:
  std::size_t count_ = 0;
  unsigned recent_ = 1;  ///< a bit for each step, and the latest is the lowest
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
    // Nothing is known of the step to the first value, so it does not count as small.
    wraps.add(index == 0 || may_wrap(step, width));
    wraps_without_offset.add(index == 0 || may_wrap(std::abs((value ^ top_bit) - (previous ^ top_bit)), width));
    way += step;
    greatest = std::max(greatest, step);
    previous = value;
  });
  Jumps jumps{wraps.count(), wraps_without_offset.count(), greatest};
  if (column.count > 1) jumps.mean_step = static_cast<double>(way) / (column.count - 1);
  return jumps;
}

}  // namespace sigconform
