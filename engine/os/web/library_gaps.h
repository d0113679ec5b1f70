#pragma once

// The parts of C++20 that we use and the library of Debian 12's Emscripten (libc++ 13) lacks. Every source file of the
// WebAssembly build gets this header first. If a build finds an algorithm missing, add its name below.

#include <algorithm>
#include <functional>
#include <iterator>
#include <version>

#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 14000

namespace std {

template <typename To, typename From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}

namespace ranges {

#define ON_WHOLE_RANGE(name)                                                           \
  template <typename Range, typename... More>                                          \
  constexpr auto name(Range&& range, More&&... more) {                                 \
    return std::name(std::begin(range), std::end(range), std::forward<More>(more)...); \
  }

ON_WHOLE_RANGE(all_of)
ON_WHOLE_RANGE(any_of)
ON_WHOLE_RANGE(copy)
ON_WHOLE_RANGE(count)
ON_WHOLE_RANGE(find)
ON_WHOLE_RANGE(find_if)
ON_WHOLE_RANGE(is_sorted)
ON_WHOLE_RANGE(max_element)
ON_WHOLE_RANGE(none_of)
ON_WHOLE_RANGE(replace)
ON_WHOLE_RANGE(replace_if)
ON_WHOLE_RANGE(sort)

#undef ON_WHOLE_RANGE

}  // namespace ranges
}  // namespace std

#endif
