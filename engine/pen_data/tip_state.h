#pragma once

#include <cstddef>
#include <vector>

namespace sigconform {

// S has two meanings. Plainly, as in 2007, it is 1 wherever the pen touches. In 2014 (7.8) it is 0 on the sample where
// the pen lands too. `force` is the F channel, or empty; it settles what S alone leaves open.

/// From the plain meaning to that of 2014. A stroke of one sample keeps its 1, without which it would vanish.
void mark_landings(std::vector<double>& state, const std::vector<double>& force);

/// From the meaning of 2014 to the plain one. A landing that directly follows the stroke before keeps its 0, since
/// nothing else shows the lift. Returns how many did.
std::size_t unmark_landings(std::vector<double>& state, const std::vector<double>& force);

/// The samples on which only one of S, with the meaning of 2014, and `force` shows contact. Either may lead by one
/// sample where the pen lands or lifts.
std::vector<std::size_t> contradictions(const std::vector<double>& state, const std::vector<double>& force);

}  // namespace sigconform
