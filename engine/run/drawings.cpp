#include "engine/run/drawings.h"

namespace sigconform {

std::vector<Drawing> draw_record(RecordFacts& /*facts*/, const Tolerances& /*tolerances*/) { return {}; }

}  // namespace sigconform
