#pragma once

#include <array>
#include <functional>

#include "engine/base/bytes.h"

namespace sigconform {

using Digest = std::array<std::uint8_t, 32>;

Digest sha256(ByteView bytes);

/// Of all that `next` gives, until it gives nothing.
Digest sha256_of_pieces(const std::function<ByteView()>& next);

}  // namespace sigconform
