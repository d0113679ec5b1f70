#pragma once

#include "engine/judge/judge.h"
#include "engine/result/run_result.h"
#include "engine/run/tally.h"

namespace sigconform {

inline constexpr EvidenceSet traced_movements = 1U << evidence::lines | 1U << evidence::circle;
/// What a record is held against at level 3. A statement alone shows nothing.
inline constexpr EvidenceSet level_3_evidence = traced_movements | 1U << evidence::source;

/// A record of a campaign that has just been judged.
struct JudgedRecord {
  std::size_t set;
  RecordFacts& facts;
  Judge& judge;
  const std::vector<Result>& results;  ///< for each of Plan::rules
  const RecordResult& result;          ///< with its hash
};

/// Adds the record to the exhibit that it belongs to. It takes the judge's sightings.
void add_to_exhibits(const JudgedRecord& record, Exhibits& exhibits);

/// Lets a movement pass where more than half of its traces do, and none has a wrong direction (D24). Each set votes by
/// itself, for each format and device. The findings of the other traces become warnings.
void vote_among_traces(const Rulebook& book, Tally& tally, RunResult& run);

}  // namespace sigconform
