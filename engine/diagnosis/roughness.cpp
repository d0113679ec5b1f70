#include "engine/diagnosis/roughness.h"

#include <algorithm>
#include <cstdlib>

namespace sigconform {
namespace {

constexpr std::size_t places_probed = 12;
constexpr std::size_t signatures_probed = 4;

// Values that belong to another channel widen the span, though they may be smooth in themselves.
constexpr std::size_t weight_of_span = 4;

std::size_t bits_of(int value) {
  // With a bit set below it, the number is never 0, which would take a branch.
  return static_cast<std::size_t>(std::bit_width(2 * static_cast<unsigned>(std::abs(value)) + 1)) - 1;
}

/// The places that are probed, spread evenly over so many values.
class Places {
 public:
  explicit Places(std::size_t count) : size_(std::min(places_probed, count)) {
    for (std::size_t i = 0; i < size_; ++i) indexes_[i] = count < places_probed ? i : i * count / places_probed;
  }
  const std::size_t* begin() const { return indexes_.data(); }
  const std::size_t* end() const { return indexes_.data() + size_; }

 private:
  std::array<std::size_t, places_probed> indexes_{};
  std::size_t size_;
};

/// All arithmetic wraps at 16 bits, so that a missing offset makes no difference.
template <bool Reversed>
std::size_t roughness_of_values(const std::uint8_t* data, std::size_t stride, const Places& places) {
  const int origin = pair_at(data, Reversed);
  std::size_t bits = 0;
  unsigned spans = 0;  // only its highest bit counts, and that is the same in the greatest span
  for (const std::size_t index : places) {
    const std::uint8_t* const at = data + index * stride;
    const int first = pair_at(at, Reversed);
    bits += bits_of(
        static_cast<std::int16_t>(first - 2 * pair_at(at + stride, Reversed) + pair_at(at + 2 * stride, Reversed)));
    spans |= static_cast<unsigned>(std::abs(static_cast<std::int16_t>(first - origin)));
  }
  return bits + weight_of_span * bits_of(static_cast<int>(spans));
}

/// The differences of another channel are small too, but those of one channel also change little.
std::size_t roughness_of_differences(const std::uint8_t* data, std::size_t stride, const Places& places,
                                     const Arrangement& arrangement) {
  std::size_t bits = 0;
  for (const std::size_t index : places) {
    const int stored = pair_at(data + index * stride, arrangement.reversed);
    bits += bits_of(static_cast<std::int16_t>(arrangement.plain_differences ? stored : stored - 32768));
    if (index != 0)
      bits += bits_of(static_cast<std::int16_t>(stored - pair_at(data + (index - 1) * stride, arrangement.reversed)));
  }
  return bits;
}

}  // namespace

std::size_t roughness(const Transcript& transcript, const Arrangement& arrangement, std::size_t enough,
                      std::size_t shift) {
  const bool differences = holds_differences(transcript.format);
  const auto of_values = arrangement.reversed ? roughness_of_values<true> : roughness_of_values<false>;
  std::size_t bits = 0;
  for (std::size_t i = 0; i < std::min(transcript.signatures.size(), signatures_probed); ++i) {
    const ReadSignature& signature = transcript.signatures[i];
    // A probe of values takes three of them. The last sample is left out, which leaves room for the shift.
    const std::size_t kept_back = differences ? 1 : 3;
    if (signature.count <= kept_back) continue;
    const Places places(signature.count - kept_back);
    for (const WrittenColumn& column : WrittenColumns(transcript, signature, arrangement)) {
      const std::uint8_t* const data = signature.written.data();
      if (differences) {
        bits += roughness_of_differences(data + column.second, column.stride, places, arrangement);
      } else if (column.width == 2) {
        bits += of_values(data + column.start + shift, column.stride, places);
      }
      if (bits > enough) return bits;
    }
  }
  return bits;
}

}  // namespace sigconform
