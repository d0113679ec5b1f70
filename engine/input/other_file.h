#pragma once

#include "engine/input/record_finder.h"

namespace sigconform {

inline bool is_other_file(const FoundRecord& found) { return found.is_other_file; }

}  // namespace sigconform
