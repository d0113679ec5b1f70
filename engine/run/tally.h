#pragma once

#include <array>
#include <set>
#include <vector>

#include "engine/facts/record_facts.h"
#include "engine/judge/probe.h"
#include "engine/result/record_result.h"

namespace sigconform {

/// How many records gave each of a rule's four results, by Result.
struct ResultCounts {
  std::array<std::uint64_t, 4> by_result{};

  std::uint64_t of(Result result) const { return by_result[static_cast<std::size_t>(result)]; }
  std::uint64_t asked() const { return by_result[0] + by_result[1] + by_result[2] + by_result[3]; }

  void add(const ResultCounts& more) {
    for (std::size_t i = 0; i < by_result.size(); ++i) by_result[i] += more.by_result[i];
  }
};

/// What a run's records came to, by format and rule. The order in which tallies are merged does not matter.
struct Tally {
  struct OfFormat {
    std::uint64_t records = 0;
    std::vector<ResultCounts> rules;  ///< by index into Rulebook::rules; empty while there are no records
    Sightings sightings;              ///< by probe, likewise
    std::set<std::size_t> broken;     ///< requirements that the cause of some finding breaks
  };

  std::array<OfFormat, program_format + 1> formats;
  FindingCounts findings;
  Capabilities seen;  ///< gathered only against a statement
};

}  // namespace sigconform
