#include "engine/judge/lookout.h"

#include <algorithm>

namespace sigconform {

Lookout::Lookout(const Plan& plan) : open_(plan.scopes.size()), sightings_(plan.book->probes.size()) {
  for (std::size_t scope = 0; scope < open_.size(); ++scope) {
    open_[scope].resize(std::max<std::size_t>(plan.book->vocabulary->scopes[scope].members.size(), 1));
    for (std::size_t member = 0; member < open_[scope].size(); ++member) {
      open_[scope][member].reserve(plan.scopes[scope].probes.size());
      for (const std::size_t index : plan.scopes[scope].probes) {
        const Probe& probe = plan.book->probes[index];
        open_[scope][member].push_back({&probe.holds.root(), probe.by_member, static_cast<std::uint32_t>(index),
                                        probe.by_member ? 1U << member : 1});
      }
    }
  }
}

void Lookout::ask(std::vector<Question>& open, const Context& context) {
  const auto is_answered = [&](const Question& question) { return (sightings_[question.index] & question.bit) != 0; };
  bool any_answered = false;
  for (const Question& question : open) {
    if (!is_answered(question)) {
      const Value value = question.holds->evaluate(context);
      if (!value.is_true() && (!value.is_unreadable() || question.by_member)) continue;
      sightings_[question.index] |= question.bit;
    }
    any_answered = true;
  }
  if (any_answered) std::erase_if(open, is_answered);
}

}  // namespace sigconform
