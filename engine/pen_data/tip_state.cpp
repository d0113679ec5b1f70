#include "engine/pen_data/tip_state.h"

namespace sigconform {

void mark_landings(std::vector<double>& state, const std::vector<double>& force) {
  // Backwards, so that each sample is judged by its predecessor's plain value.
  bool next_touches = false;
  for (std::size_t i = state.size(); i-- > 0;) {
    const bool touches = state[i] != 0;
    const bool landed_before = i > 0 && (state[i - 1] != 0 || (!force.empty() && force[i - 1] > 0));
    if (touches && next_touches && !landed_before) state[i] = 0;
    next_touches = touches;
  }
}

std::size_t unmark_landings(std::vector<double>& state, const std::vector<double>& force) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i + 1 < state.size(); ++i) {
    if (state[i] != 0 || state[i + 1] == 0) continue;
    if (!force.empty() && force[i] <= 0 && force[i + 1] > 0) continue;
    if (i > 0 && state[i - 1] != 0) {
      ++kept;
    } else {
      state[i] = 1;
    }
  }
  return kept;
}

std::vector<std::size_t> contradictions(const std::vector<double>& state, const std::vector<double>& force) {
  std::vector<std::size_t> samples;
  for (std::size_t i = 0; i < force.size(); ++i) {
    const bool is_down = state[i] != 0;
    const bool changes_here = (i > 0 && state[i - 1] != state[i]) || i + 1 == state.size() || state[i + 1] != state[i];
    if (is_down != (force[i] > 0) && !changes_here) samples.push_back(i);
  }
  return samples;
}

}  // namespace sigconform
