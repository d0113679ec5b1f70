#include "engine/measure/smoothing.h"

#include <algorithm>
#include <numeric>

namespace sigconform {

Smoother::Smoother(std::vector<double> values, std::size_t half)
    : values_(std::move(values)), sums_(values_.size() + 1), half_(half) {
  std::partial_sum(values_.begin(), values_.end(), sums_.begin() + 1);
}

std::optional<double> Smoother::at(std::size_t sample, Stretch stretch, EdgeRule rule) const {
  const std::size_t before = std::min(half_, sample - stretch.first);
  const std::size_t after = std::min(half_, stretch.last - sample);
  const double inside = sum(sample - before, before + after + 1);
  const auto window = static_cast<double>(2 * half_ + 1);
  if (fits(sample, stretch)) return inside / window;

  const std::size_t lacking_before = half_ - before;
  const std::size_t lacking_after = half_ - after;
  const auto mirrored = [&](std::size_t skipped) -> std::optional<double> {
    if (std::max(lacking_before, lacking_after) + skipped > stretch.last - stretch.first + 1) return std::nullopt;
    return (inside + sum(stretch.first + skipped, lacking_before) +
            sum(stretch.last + 1 - skipped - lacking_after, lacking_after)) /
           window;
  };
  const std::size_t narrow = std::min(before, after);
  switch (rule) {
    case EdgeRule::no_value: break;
    case EdgeRule::cut_window: return inside / static_cast<double>(before + after + 1);
    case EdgeRule::narrowed_window: return sum(sample - narrow, 2 * narrow + 1) / static_cast<double>(2 * narrow + 1);
    case EdgeRule::plain_value: return values_[sample];
    case EdgeRule::repeated_end:
      return (inside + static_cast<double>(lacking_before) * values_[stretch.first] +
              static_cast<double>(lacking_after) * values_[stretch.last]) /
             window;
    case EdgeRule::mirrored: return mirrored(0);
    case EdgeRule::mirrored_about_end: return mirrored(1);
  }
  return std::nullopt;
}

}  // namespace sigconform
