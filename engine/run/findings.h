#pragma once

#include <vector>

#include "engine/facts/record_facts.h"
#include "engine/judge/judge.h"
#include "engine/judge/rulebook.h"
#include "engine/result/record_result.h"

namespace sigconform {

/// Puts a judgement into the terms of the reports: findings with places and clauses, what was not tested, and figures.
RecordDetails describe_judgement(const Plan& plan, const Record& record, bool excerpts, Judgement& judgement);

/// The strokes of the record's first few representations, with the stimulus's target and the suite's tolerances.
std::vector<Drawing> draw_record(RecordFacts& facts, const Tolerances& tolerances);

}  // namespace sigconform
