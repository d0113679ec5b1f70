#pragma once

#include <memory>

namespace sigconform {

struct MovementMeasures;
struct SourceMeasures;

/// What the level 3 slots have measured on the current representation, so that each measure is taken once. Both stay
/// null until a rule asks.
struct Level3Measures {
  std::shared_ptr<MovementMeasures> movement;
  std::shared_ptr<SourceMeasures> source;

  void reset() {
    movement.reset();
    source.reset();
  }
};

}  // namespace sigconform
