#pragma once

#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// Small records in each input form.
std::vector<Bytes> wrapped_seeds();

}  // namespace sigconform
