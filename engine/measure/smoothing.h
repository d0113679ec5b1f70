#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace sigconform {

/// Samples that an encoder smooths together.
struct Stretch {
  std::size_t first = 0, last = 0;
};

/// What an encoder does where its window reaches past the end of a stretch. ISO/IEC 19794-11, 7.2.3 does not say.
enum class EdgeRule : std::uint8_t {
  no_value,
  cut_window,       ///< the average of the samples that there are
  narrowed_window,  ///< the widest centred window that fits
  plain_value,
  repeated_end,
  mirrored,           ///< c b a | a b c
  mirrored_about_end  ///< c b | a b c
};

inline constexpr std::array all_edge_rules{
    EdgeRule::no_value,     EdgeRule::cut_window, EdgeRule::narrowed_window,   EdgeRule::plain_value,
    EdgeRule::repeated_end, EdgeRule::mirrored,   EdgeRule::mirrored_about_end};

/// The moving average of one channel over 2 * half + 1 samples. Each takes constant time.
class Smoother {
 public:
  Smoother(std::vector<double> values, std::size_t half);

  const std::vector<double>& values() const { return values_; }
  std::size_t half() const { return half_; }
  bool fits(std::size_t sample, Stretch stretch) const {
    return sample >= stretch.first + half_ && sample + half_ <= stretch.last;
  }

  /// The sample must lie in the stretch. Nothing where the rule gives no value.
  std::optional<double> at(std::size_t sample, Stretch stretch, EdgeRule rule) const;

 private:
  double sum(std::size_t first, std::size_t count) const { return sums_[first + count] - sums_[first]; }

  std::vector<double> values_;
  std::vector<double> sums_;  ///< of the values before each sample
  std::size_t half_;
};

}  // namespace sigconform
