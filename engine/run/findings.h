#pragma once

#include "engine/facts/record_facts.h"
#include "engine/judge/judge.h"
#include "engine/result/record_result.h"

namespace sigconform {

/// Puts a judgement into the terms of the reports: findings with places and clauses, what was not tested, and figures.
RecordDetails describe_judgement(const Plan& plan, const Record& record, bool excerpts, Judgement& judgement);

}  // namespace sigconform
