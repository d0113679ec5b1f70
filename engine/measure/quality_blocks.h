#pragma once

#include <vector>

#include "engine/decode/representation.h"

namespace sigconform {

/// For each of up to 255 blocks, the index of the earliest with the same vendor and algorithm, which may be its own.
void find_first_like_blocks(const std::vector<QualityBlock>& blocks, std::vector<std::uint8_t>& firsts);

}  // namespace sigconform
