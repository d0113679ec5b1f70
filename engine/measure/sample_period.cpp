#include "engine/measure/record_measures.h"

#include <algorithm>
#include <cstdlib>

namespace sigconform {
namespace {

constexpr std::size_t least_samples = 32;
constexpr std::size_t most_compared = 256;

// Mean distances between bytes. Neighbouring channels are far apart, and the values of one channel are not.
constexpr std::size_t least_of_moving_pen = 2;
constexpr std::size_t least_of_mixed_channels = 16;

}  // namespace

std::optional<std::size_t> other_period(ByteView samples, std::size_t sample_size) {
  if (sample_size < 2 || samples.size() < least_samples * sample_size) return std::nullopt;
  const std::size_t longest = 2 * sample_size + 2;  // with 2 bytes for each value, and a constant channel
  const std::size_t compared = std::min(most_compared, samples.size() - longest);
  const auto distance_at = [&](std::size_t period) {
    std::size_t sum = 0;
    for (std::size_t i = 0; i < compared; ++i)
      sum += static_cast<std::size_t>(std::abs(static_cast<std::int8_t>(samples[i] - samples[i + period])));
    return sum;
  };
  const std::size_t own = distance_at(sample_size);
  if (own >= least_of_moving_pen * compared && 5 * distance_at(1) < 2 * own) return 1;
  for (std::size_t period = 2; period <= longest && own >= least_of_mixed_channels * compared; ++period) {
    if (5 * distance_at(period) < own) return period;
  }
  return std::nullopt;
}

}  // namespace sigconform
