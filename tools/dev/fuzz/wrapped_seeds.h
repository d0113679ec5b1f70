#pragma once

#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// Small records in each input form.
std::vector<Bytes> wrapped_seeds();

/// These readers are fuzzed apart too, since among the archives they would get few of the runs.
std::vector<Bytes> cbeff_seeds();
std::vector<Bytes> json_seeds();
std::vector<Bytes> xml_seeds();

}  // namespace sigconform
