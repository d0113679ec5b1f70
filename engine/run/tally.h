#pragma once

#include <map>
#include <set>

#include "engine/facts/record_facts.h"
#include "engine/judge/question.h"
#include "engine/result/record_result.h"

namespace sigconform {

/// How many records gave each of a rule's four results, by Result.
struct ResultCounts {
  std::array<std::uint64_t, 4> by_result{};

  std::uint64_t of(Result result) const { return by_result[static_cast<std::size_t>(result)]; }
  std::uint64_t& of(Result result) { return by_result[static_cast<std::size_t>(result)]; }
  std::uint64_t asked() const { return by_result[0] + by_result[1] + by_result[2] + by_result[3]; }
  void add(const ResultCounts& more) {
    for (std::size_t i = 0; i < by_result.size(); ++i) by_result[i] += more.by_result[i];
  }
};

/// What some records of one format came to.
struct FormatTally {
  std::uint64_t records = 0;
  std::vector<ResultCounts> rules;  ///< by index into Rulebook::rules; empty while there are no records
  Sightings sightings;              ///< by question, likewise
  std::set<std::size_t> broken;     ///< requirements that the cause of some finding breaks

  void merge(const FormatTally& more);
};

/// Adds to `sightings` all that `more` has.
void merge_sightings(Sightings& sightings, const Sightings& more);

/// As a representation names it.
struct Device {
  std::uint64_t technology = 0;
  Identifier identifier;
  bool is_undeclared = false;  ///< it stands for all that the statement lacks, so that their number has a bound

  auto operator<=>(const Device&) const = default;  // NOLINT(modernize-use-nullptr): the compiler's own 0
};

/// What one tracing of a known movement came to. Of two results for the same samples, the greater counts.
enum class TraceResult : std::uint8_t { passes, fails, misdirected };

/// The records of a campaign that are evidence for the same things, in the same way.
struct Exhibit {
  struct Key {
    std::size_t set = 0;
    std::size_t format = 0;
    std::set<Device> devices;     ///< empty if the format names none
    std::uint32_t assumed = 0;    ///< bit i: their pen data has channel i only by the word of the plan
    bool fails_by_trace = false;  ///< a traced movement is all that fails in them

    auto operator<=>(const Key&) const = default;  // NOLINT(modernize-use-nullptr): the compiler's own 0
  };

  FormatTally tally;
  std::array<Verdict, 3> levels{};       ///< the worst
  std::map<Digest, std::size_t> tested;  ///< by the hash of a record: the index of the highest level that was tested
  std::map<Digest, TraceResult> traces;  ///< by the hash of their positions
  std::set<Digest> without_good_trace;   ///< the records of which level 3 shows nothing, if they are outvoted
  std::uint32_t constant_channels = 0;   ///< bit i: some record states channel i as constant
  std::uint32_t sampled_channels = 0;    ///< bit i: some record has values of it
  std::set<std::string> assumptions;     ///< made in reading their pen data
  std::map<std::string, std::string> shortfalls;  ///< by channel: how much evidence it still needs, in words

  void merge(const Exhibit& more);
};
using Exhibits = std::map<Exhibit::Key, Exhibit>;

/// What a run's records came to. The order in which tallies are merged does not matter.
struct Tally {
  std::array<FormatTally, program_format + 1> formats;
  Exhibits exhibits;  ///< gathered only in a campaign
  FindingCounts findings;
  Capabilities seen;  ///< gathered only against a statement
};

}  // namespace sigconform
