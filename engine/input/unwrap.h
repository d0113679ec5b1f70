#pragma once

#include "engine/input/search.h"

namespace sigconform {

/// Tells by content what the bytes are, takes off one layer after another, and visits what is left.
void unwrap(Search& search, ByteView bytes, const InputPlace& place);

}  // namespace sigconform
