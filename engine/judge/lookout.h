#pragma once

#include <vector>

#include "engine/judge/plan.h"

namespace sigconform {

/// Puts a plan's probes to subject after subject, each only until it is answered.
class Lookout {
 public:
  explicit Lookout(const Plan& plan);

  void look(std::size_t scope, const Context& context) {
    std::vector<std::vector<Question>>& by_member = open_[scope];
    std::vector<Question>& open = by_member[by_member.size() == 1 ? 0 : context.positions[scope]];
    if (!open.empty()) ask(open, context);
  }

  const Sightings& sightings() const { return sightings_; }

 private:
  struct Question {
    const Expression::Node* holds;
    bool by_member;
    std::uint32_t index;  ///< of the probe
    std::uint32_t bit;    ///< of the answer in its sightings
  };

  void ask(std::vector<Question>& open, const Context& context);

  std::vector<std::vector<std::vector<Question>>> open_;  ///< by scope, and by its named members if it has any
  Sightings sightings_;
};

}  // namespace sigconform
