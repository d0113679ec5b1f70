#pragma once

namespace sigconform {

/// What the level 3 slots have measured on the current representation, so that each measure is taken once.
struct Level3Measures {
  void reset() {}
};

}  // namespace sigconform
