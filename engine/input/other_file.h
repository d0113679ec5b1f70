#pragma once

#include "engine/input/record_finder.h"

namespace sigconform {

/// Whether something that is no record was plainly never meant as one, or to hold one: a README, pen data, a statement
/// or a picture. What could be a broken record or a broken wrapper is not.
bool is_other_file(const FoundRecord& found);

}  // namespace sigconform
