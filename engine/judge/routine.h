#pragma once

#include <unordered_map>
#include <vector>

#include "engine/judge/plan.h"

namespace sigconform {

/// What a plan does with an instance of one make-up (Subject::makeup). Many checks read nothing else of it. Such a
/// check is worked out once for each make-up, and if it passes or does not apply, only that result is kept.
struct Routine {
  /// A probe that may still be open.
  struct Question {
    const Expression::Node* holds;
    bool by_member;
    std::uint32_t index;  ///< of the probe
    std::uint32_t bit;    ///< of the answer in its sightings
  };

  std::vector<std::uint32_t> passed;  ///< positions in Plan::rules
  Plan::Rows rows;
  std::vector<Question> questions;
};

/// Makes each routine when it is first needed, and keeps it.
class Routines {
 public:
  /// For the instance that the context stands in. `member` is 0 in a scope that has none.
  Routine& of(const Plan& plan, std::size_t scope, std::size_t member, std::uint32_t makeup, const Context& context) {
    const std::uint64_t key = key_of(scope, member, makeup);
    Recent& recent = recent_[static_cast<std::size_t>(key * 0x9E3779B97F4A7C15U >> (64 - recent_bits))];
    if (recent.routine == nullptr || recent.key != key) recent = {key, &find(plan, scope, member, makeup, context)};
    return *recent.routine;
  }

 private:
  struct Recent {
    std::uint64_t key = 0;
    Routine* routine = nullptr;
  };
  static constexpr unsigned recent_bits = 9;

  static std::uint64_t key_of(std::size_t scope, std::size_t member, std::uint32_t makeup) {
    return std::uint64_t{member * max_scopes + scope} << 32U | makeup;
  }
  Routine& find(const Plan& plan, std::size_t scope, std::size_t member, std::uint32_t makeup, const Context& context);

  std::vector<Recent> recent_{std::size_t{1} << recent_bits};  ///< by a hash of the key, which is quicker than `all_`
  std::unordered_map<std::uint64_t, Routine> all_;
};

}  // namespace sigconform
