#pragma once

#include <cstddef>
#include <functional>

#include "engine/base/version.h"

namespace sigconform {

// A test that sweeps through very many cases takes one in so many. A build without optimisation, such as that for the
// sanitizers, would need many minutes for all of them.
#ifdef NDEBUG
inline constexpr std::size_t one_in = 1;
#else
inline constexpr std::size_t one_in = 7;
#endif

/// The first case to take. It differs from commit to commit, so that in time every case is tried.
inline std::size_t first_case() { return std::hash<std::string_view>{}(program_commit()) % one_in; }

}  // namespace sigconform
