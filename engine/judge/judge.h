#pragma once

#include <string>
#include <vector>

#include "engine/judge/fault.h"
#include "engine/judge/plan.h"

namespace sigconform {

/// How many places of one rule are put into words for one subject. The rest are counted.
inline constexpr std::uint32_t max_faults_per_rule = 32;

/// Likewise for the figures that one rule shows.
inline constexpr std::uint32_t max_readings_per_rule = 500;

struct Reading {
  std::uint32_t rule;  ///< index into Rulebook::rules
  const Figure* figure;
  Positions positions;
  std::optional<double> value;
  std::string name, unit, allowed;
  bool out_of_bounds = false;
};

struct Obstruction {
  std::uint32_t position;  ///< in Plan::rules
  std::size_t reason;      ///< index into Judgement::reasons
};

struct Judgement {
  std::vector<Result> results;              ///< for each of Plan::rules
  std::vector<std::uint64_t> fault_counts;  ///< likewise; empty while there are no faults
  std::vector<Fault> faults;
  std::vector<Obstruction>
      obstructions;  ///< the first of each rule that could not be tested somewhere, though it may fail elsewhere
  std::vector<std::string> reasons;
  std::vector<Reading> readings;
  std::vector<std::uint64_t> reading_counts;  ///< for each of Plan::rules; empty while there are no readings
};

/// Runs plans on subjects. It keeps its buffers, so that a subject that passes costs no allocation. One per thread.
class Judge {
 public:
  /// The result lasts until the next call. With `sightings`, the plan's probes add to those of earlier subjects.
  Judgement& judge(const Plan& plan, Subject& subject, Sightings* sightings = nullptr);

 private:
  void judge_scope(std::size_t scope, Context& context);
  void judge_rows(const Plan::Rows& rows, const Context& context);
  void ask_probe(std::size_t index, std::uint32_t bit, const Context& context);
  void judge_group(const Plan::Entry& entry, const Context& context);
  Value compare(const Comparison& comparison, const Context& context, Offender& offender);
  void take_readings(const Plan::Entry& entry, const Context& context);
  void note_fault(const Plan::Entry& entry, const Check& check, const Context& context, const Offender& offender);
  void note_untested(std::uint32_t position, const char* reason, Subject& subject);

  /// A fault of a merging scope that later instances add their count to.
  struct OpenFault {
    const CheckGroup* group;
    std::optional<std::size_t> fault;
  };

  const Plan* plan_ = nullptr;
  Sightings* sightings_ = nullptr;
  Judgement judgement_;
  std::vector<Interval> intervals_;
  std::vector<OpenFault> open_faults_;
  std::vector<bool> obstructed_;  ///< for each of Plan::rules; empty while there are no obstructions
};

}  // namespace sigconform
