#pragma once

#include <cstddef>

namespace sigconform {

// A test that sweeps through very many cases takes one in so many. A build without optimisation, such as that for the
// sanitizers, would need many minutes for all of them.
#ifdef NDEBUG
inline constexpr std::size_t one_in = 1;
#else
inline constexpr std::size_t one_in = 7;
#endif

}  // namespace sigconform
