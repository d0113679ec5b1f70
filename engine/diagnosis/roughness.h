#pragma once

#include "engine/diagnosis/sample_reading.h"

namespace sigconform {

/// About how many bits it takes to say where the pen goes next, summed over a few places in each channel. A pen moves
/// smoothly, so any arrangement but the encoder's gives a greater figure. The sum stops once it is above `enough`.
/// `shift` reads the samples so many bytes later.
std::size_t roughness(const Transcript& transcript, const Arrangement& arrangement, std::size_t enough,
                      std::size_t shift = 0);

/// By more than chance, or one damaged byte, can explain.
inline bool is_far_smoother(std::size_t smooth, std::size_t rough) { return smooth + smooth / 4 + 48 < rough; }

}  // namespace sigconform
