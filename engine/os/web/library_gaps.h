#pragma once

// The parts of C++20 that we use and the library of Debian 12's Emscripten (libc++ 13) lacks. Every source file of the
// WebAssembly build gets this header first. If a build finds an algorithm missing, add its name below.

#include <algorithm>
#include <compare>
#include <functional>
#include <iterator>
#include <optional>
#include <set>
#include <string>
#include <vector>
#include <version>

#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 14000

namespace std {

template <typename To, typename From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}

// A defaulted <=> needs it of each member.
#define THREE_WAY(type)                                                                          \
  template <typename... Parts>                                                                   \
  constexpr std::strong_ordering operator<=>(const type<Parts...>& a, const type<Parts...>& b) { \
    return int{std::operator<(b, a)} <=> int{std::operator<(a, b)};                              \
  }

THREE_WAY(basic_string)
THREE_WAY(optional)
THREE_WAY(pair)
THREE_WAY(set)
THREE_WAY(vector)

#undef THREE_WAY

namespace ranges {

#define ON_WHOLE_RANGE(name)                                                           \
  template <typename Range, typename... More>                                          \
  constexpr auto name(Range&& range, More&&... more) {                                 \
    return std::name(std::begin(range), std::end(range), std::forward<More>(more)...); \
  }

#define ON_TWO_RANGES(name)                                                                                \
  template <typename A, typename B, typename... More>                                                      \
  constexpr auto name(A&& a, B&& b, More&&... more) {                                                      \
    return std::name(std::begin(a), std::end(a), std::begin(b), std::end(b), std::forward<More>(more)...); \
  }

// These also take a projection, such as &Rule::id.
#define BY_ORDER(name)                                                                                              \
  template <typename Range, typename Less = std::less<>, typename Key = std::identity>                              \
  constexpr auto name(Range&& range, Less less = {}, Key key = {}) {                                                \
    return std::name(std::begin(range), std::end(range),                                                            \
                     [&](const auto& a, const auto& b) { return less(std::invoke(key, a), std::invoke(key, b)); }); \
  }

#define BY_TEST(name)                                                               \
  template <typename Range, typename Test, typename Key = std::identity>            \
  constexpr auto name(Range&& range, Test test, Key key = {}) {                     \
    return std::name(std::begin(range), std::end(range), [&](auto&& each) -> bool { \
      return static_cast<bool>(std::invoke(test, std::invoke(key, each)));          \
    });                                                                             \
  }

#define BY_VALUE(name)                                                                          \
  template <typename Range, typename Value, typename Key = std::identity>                       \
  constexpr auto name(Range&& range, const Value& value, Key key = {}) {                        \
    return name##_if(range, [&](const auto& each) { return std::invoke(key, each) == value; }); \
  }

ON_WHOLE_RANGE(binary_search)
ON_WHOLE_RANGE(copy)
ON_WHOLE_RANGE(copy_if)
ON_WHOLE_RANGE(fill)
ON_WHOLE_RANGE(for_each)
ON_WHOLE_RANGE(is_sorted)
ON_WHOLE_RANGE(replace)
ON_WHOLE_RANGE(replace_if)
ON_TWO_RANGES(equal)
ON_TWO_RANGES(find_first_of)
ON_TWO_RANGES(includes)
ON_TWO_RANGES(is_permutation)
ON_TWO_RANGES(set_difference)
BY_ORDER(max_element)
BY_ORDER(min_element)
BY_ORDER(sort)
BY_ORDER(stable_sort)
BY_TEST(all_of)
BY_TEST(any_of)
BY_TEST(count_if)
BY_TEST(find_if)
BY_TEST(find_if_not)
BY_TEST(none_of)
BY_VALUE(count)
BY_VALUE(find)

#undef ON_WHOLE_RANGE
#undef ON_TWO_RANGES
#undef BY_ORDER
#undef BY_TEST
#undef BY_VALUE

template <typename Range, typename Value, typename Less = std::less<>, typename Key = std::identity>
constexpr auto upper_bound(Range&& range, const Value& value, Less less = {}, Key key = {}) {
  return std::upper_bound(std::begin(range), std::end(range), value,
                          [&](const Value& wanted, const auto& each) { return less(wanted, std::invoke(key, each)); });
}

template <typename Range>
constexpr auto max(Range&& range) {
  return *ranges::max_element(range);
}

template <typename Range>
constexpr auto minmax(Range&& range) {
  return std::pair(*ranges::min_element(range), *ranges::max_element(range));
}

template <typename A, typename B>
constexpr auto mismatch(A&& a, B&& b) {
  const auto places = std::mismatch(std::begin(a), std::end(a), std::begin(b), std::end(b));
  struct Places {
    decltype(places.first) in1;
    decltype(places.second) in2;
  };
  return Places{places.first, places.second};
}

}  // namespace ranges
}  // namespace std

#endif
