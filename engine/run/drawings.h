#pragma once

#include <vector>

#include "engine/facts/record_facts.h"
#include "engine/judge/rulebook.h"
#include "engine/result/record_result.h"

namespace sigconform {

/// The strokes of the record's first few representations, with the stimulus's target and the suite's tolerances.
std::vector<Drawing> draw_record(RecordFacts& facts, const Tolerances& tolerances);

}  // namespace sigconform
