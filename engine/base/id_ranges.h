#pragma once

#include <string>
#include <vector>

namespace sigconform {

/// The ids in their order, with each run of three or more that count upward joined: "R1 to R3", "R7".
std::vector<std::string> id_ranges(const std::vector<std::string>& ids);

/// The ids that one of those entries stands for. None if it is no range, or holds more than `most`.
std::vector<std::string> ids_in_range(const std::string& range, std::size_t most);

}  // namespace sigconform
