#pragma once

#include <string>
#include <vector>

#include "engine/result/run_result.h"

// Figures that several reports draw from a run.

namespace sigconform {

struct RecordTally {
  std::uint64_t records = 0;
  std::uint64_t passed = 0;
  std::uint64_t failed = 0;
  std::uint64_t inconclusive = 0;
  std::uint64_t other_files = 0;  ///< of those that failed, the ones that were never meant as records
};

RecordTally tally_records(const RunResult& run);

/// The rules that failed: errors before warnings, then by how many records they hit, then in table order.
std::vector<const RuleResult*> ranked_faults(const RunResult& run);

/// Takes out, and returns, the rules whose findings all follow from causes.
std::vector<const RuleResult*> take_out_consequences(const RunResult& run, std::vector<const RuleResult*>& faults);

struct NamedCount {
  std::string name;
  std::uint64_t count = 0;
};

/// Each container that was met, with the number of records that had it.
std::vector<NamedCount> containers_met(const RunResult& run);

std::vector<std::string> containers_of(const RunResult& run, const RecordResult& record);

std::vector<std::string> rule_ids(const RunResult& run, const std::vector<std::uint32_t>& rules);

/// Whether a report says the same of two records, their paths and hashes aside, and neither has details.
bool plain_and_alike(const RecordResult& first, const RecordResult& second);

/// The run's duration with a point and three decimals.
std::string seconds_text(const RunResult& run);

}  // namespace sigconform
