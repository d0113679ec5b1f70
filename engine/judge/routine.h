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
  explicit Routines(const Plan& plan);

  /// For the instance that the context stands in.
  Routine& of(const Plan& plan, std::size_t scope, const Context& context) {
    const Scope& about = plan.book->vocabulary->scopes[scope];
    const std::uint32_t makeup =
        about.has_makeup ? context.subject.makeup(scope, context.positions[scope]) : Subject::no_makeup;
    const std::size_t member = about.members.empty() ? 0 : context.positions[scope];
    Recent& recent = recent_[scope][member];
    if (recent.routine == nullptr || recent.makeup != makeup)
      recent = {makeup, &find(plan, scope, member, makeup, context)};
    return *recent.routine;
  }

 private:
  struct Recent {
    std::uint32_t makeup = 0;
    Routine* routine = nullptr;
  };

  Routine& find(const Plan& plan, std::size_t scope, std::size_t member, std::uint32_t makeup, const Context& context);

  std::array<std::vector<Recent>, max_scopes> recent_;  ///< by scope, and by its members if it has any
  std::unordered_map<std::uint64_t, Routine> all_;
};

}  // namespace sigconform
