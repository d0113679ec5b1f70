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
  return static_cast<std::size_t>(std::bit_width(static_cast<unsigned>(std::abs(value))));
}

/// Spreads the places that are probed evenly over so many values.
std::size_t spread(std::size_t place, std::size_t count) {
  return count < places_probed ? place : place * count / places_probed;
}

int pair_at(const std::uint8_t* at, bool reversed) { return reversed ? at[1] << 8 | at[0] : at[0] << 8 | at[1]; }

/// All arithmetic wraps at 16 bits, so that a missing offset makes no difference.
std::size_t roughness_of_values(const std::uint8_t* data, std::size_t stride, std::size_t count, bool reversed) {
  if (count < 3) return 0;
  const std::size_t places = std::min(places_probed, count - 2);
  const int origin = pair_at(data, reversed);
  std::size_t bits = 0;
  int span = 0;
  for (std::size_t place = 0; place < places; ++place) {
    const std::uint8_t* const at = data + spread(place, count - 2) * stride;
    const int first = pair_at(at, reversed);
    bits += bits_of(
        static_cast<std::int16_t>(first - 2 * pair_at(at + stride, reversed) + pair_at(at + 2 * stride, reversed)));
    span = std::max(span, std::abs(static_cast<std::int16_t>(first - origin)));
  }
  return bits + weight_of_span * bits_of(span);
}

std::size_t roughness_of_differences(const std::uint8_t* data, std::size_t count, const Arrangement& arrangement) {
  const std::size_t places = std::min(places_probed, count);
  std::size_t bits = 0;
  for (std::size_t place = 0; place < places; ++place) {
    const int stored = pair_at(data + 2 * spread(place, count), arrangement.reversed);
    bits += bits_of(static_cast<std::int16_t>(arrangement.plain_differences ? stored : stored - 32768));
  }
  return bits;
}

}  // namespace

std::size_t roughness(const Transcript& transcript, const Arrangement& arrangement, std::size_t shift) {
  std::size_t bits = 0;
  for (std::size_t i = 0; i < std::min(transcript.signatures.size(), signatures_probed); ++i) {
    const ReadSignature& signature = transcript.signatures[i];
    if (signature.count < 2) continue;
    for (const WrittenColumn& column : WrittenColumns(transcript, signature, arrangement)) {
      const std::uint8_t* const data = signature.written.data() + column.start;
      // The last sample is left out, which leaves room for the shift.
      if (holds_differences(transcript.format)) {
        bits += roughness_of_differences(data + column.width, signature.count - 1, arrangement);
      } else if (column.width == 2) {
        bits += roughness_of_values(data + shift, column.stride, signature.count - 1, arrangement.reversed);
      }
    }
  }
  return bits;
}

}  // namespace sigconform
