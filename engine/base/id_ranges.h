#pragma once

#include <string>
#include <vector>

namespace sigconform {

/// The ids in their order, with each run of three or more that count upward joined: "R1 to R3", "R7".
std::vector<std::string> id_ranges(const std::vector<std::string>& ids);

}  // namespace sigconform
