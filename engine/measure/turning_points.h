#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/measure/smoothing.h"

namespace sigconform {

// A turning point (ISO/IEC 19794-11, 7.2.3) is a sample with two slopes of one sign before it, and two of another after
// it. Where the pen moves slowly, those signs depend on how the encoder rounds.

namespace slope {
enum Sign : std::uint8_t { falls = 1, level = 2, climbs = 4, unknown = falls | level | climbs };
}  // namespace slope

/// For each sample, the set of signs that the slope from the sample before may have. It is empty where there is none.
using Slopes = std::vector<std::uint8_t>;

/// A turning point of one channel, as a record marks it.
struct TurnMark {
  std::size_t event = 0;
  bool rising = false;
  std::vector<std::size_t> samples;  ///< those that the event may lie on
};

struct TurnMismatch {
  std::vector<const TurnMark*> impossible;  ///< marks that the slopes do not allow
  std::vector<std::size_t> unmarked;        ///< samples on which the slopes leave no doubt of a turning point

  std::size_t count() const { return impossible.size() + unmarked.size(); }
};

/// Only samples that are `required` count as unmarked.
TurnMismatch match_turns(const std::vector<TurnMark>& marks, const Slopes& slopes, const std::vector<bool>& required);

/// The signs that any way of rounding can give. The values are in stored steps, unrounded, from the record's origin.
/// The slopes are unknown where the window does not fit.
Slopes slopes_by_any_rounding(const Smoother& smoother);

inline constexpr const char* unrounded_words = "as without rounding";

/// The slopes under one way of rounding.
struct RoundedSlopes {
  Slopes possible;  ///< for every origin nearby, and whichever way a value that lies between two steps goes
  Slopes example;   ///< for one such case
};

/// Offers one way of rounding after another, the most usual first, until `accept` takes one. Gives that one in words,
/// or null. With `whole_values`, the values are known to need no rounding.
const char* find_rounding(const Smoother& smoother, bool whole_values,
                          const std::function<bool(const RoundedSlopes&)>& accept);

}  // namespace sigconform
