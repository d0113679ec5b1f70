#pragma once

#include <vector>

namespace sigconform {

/// Where one channel of a source turns (ISO/IEC 19794-11, 7.2). The standard leaves open whether an encoder smooths
/// before or after it rounds, and where its steps begin, and slow turns depend on both.
class TurningPoints {
 public:
  /// `steps` are the source's values in stored steps, unrounded. The window is 2 * half + 1.
  TurningPoints(std::vector<double> steps, std::size_t half);

  /// How many samples to either side decide whether one is a turning point.
  std::size_t reach() const { return half_ + 2; }

  /// Whether some encoder finds a turning point of this kind here. The sample must lie reach() from both ends.
  bool is_possible(std::size_t sample, bool rising) const;

  /// Of `samples`, those that are turning points for the encoder that finds the fewest there. Unless `exact_scale`,
  /// only those that no rounding can hide.
  std::vector<std::size_t> unavoidable(const std::vector<std::size_t>& samples, bool exact_scale) const;

 private:
  std::vector<double> steps_;
  std::size_t half_;
};

}  // namespace sigconform
