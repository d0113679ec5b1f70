#pragma once

#include <array>

#include "engine/base/bytes.h"

namespace sigconform {

using Digest = std::array<std::uint8_t, 32>;

Digest sha256(ByteView bytes);

}  // namespace sigconform
