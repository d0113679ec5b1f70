#pragma once

#include "engine/run/record_checker.h"

namespace sigconform {

/// Small, so that the fuzzer reaches the limits and no input is slow.
inline constexpr Limits fuzz_limits{.max_size = 1U << 20U, .max_codec_memory = 16U << 20U};

inline const Rulebook& widest_book() {
  static const Rulebook book = load_rulebook("best-practice", record_vocabulary());
  return book;
}

/// It is kept from one input to the next, as in a batch.
inline RecordChecker& plain_checker() {
  static RecordChecker checker(widest_book(), {.limits = fuzz_limits, .extras = {true, true, true}});
  return checker;
}

inline std::string first_error(const RecordResult& result) {
  for (const Finding& finding : result.more().findings) {
    if (finding.severity == Severity::error) return finding.words->id + ": " + finding.words->message;
  }
  return "";
}

}  // namespace sigconform
