#pragma once

#include <cstddef>
#include <optional>

#include "engine/decode/representation.h"

namespace sigconform {

// Channels of one representation that follow from each other (D22).

/// The channel whose change a velocity or an acceleration gives.
constexpr std::optional<std::size_t> changing_channel(std::size_t id) {
  if (id == channel::VX || id == channel::VY) return id - channel::VX + channel::X;
  if (id == channel::AX || id == channel::AY) return id - channel::AX + channel::VX;
  return std::nullopt;
}

/// A velocity or an acceleration, added up over time, against the channel that it should then give.
struct RateAgreement {
  double correlation = 0;
  std::optional<double> factor;  ///< its size over the other's; nothing unless both and the time have scales
};

/// Nothing if either lacks values, or the pen moves too little or too briefly to tell.
std::optional<RateAgreement> compare_rate(Format format, const Representation& representation, std::size_t id);

/// S against F. A change of S may lie a sample from that of F.
struct ContactAgreement {
  std::size_t landings_with_0 = 0, landings_with_1 = 0;  ///< strokes, by the S of their first sample with a force
  std::size_t without_force = 0, set_without_force = 0;  ///< samples, and those of them whose S is 1
  std::size_t with_force = 0, clear_with_force = 0;      ///< samples with a clear force, and those whose S is 0
};

/// Both columns must have been read, and be equally long. `greatest_force` is in stored steps.
ContactAgreement compare_contact(const Column& state, const Column& force, std::int64_t greatest_force);

}  // namespace sigconform
