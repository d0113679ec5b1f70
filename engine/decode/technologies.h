#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace sigconform {

/// A capture device's technology, by the name that options and statements take.
struct Technology {
  std::string_view name;
  std::uint8_t code;
};

inline constexpr std::array<Technology, 5> all_technologies{
    {{"unknown", 0}, {"electromagnetic", 1}, {"semiconductor", 2}, {"acceleration", 4}, {"optical", 8}}};

}  // namespace sigconform
