#pragma once

#include <optional>

#include "engine/base/bytes.h"

namespace sigconform {

/// A pen moves smoothly, so each byte of a compact body is much like the byte one sample before it. Gives the distance
/// at which the bytes are far more alike than at `sample_size`, if there is one. It is 1 for a body that holds one
/// channel after another.
std::optional<std::size_t> other_period(ByteView samples, std::size_t sample_size);

}  // namespace sigconform
