#pragma once

#include <span>
#include <string>
#include <vector>

#include "engine/judge/fault.h"
#include "engine/judge/plan.h"

namespace sigconform {

/// How many places of one rule are put into words for one subject. The rest are counted.
inline constexpr std::uint32_t max_faults_per_rule = 32;

/// Likewise for the figures that one rule shows.
inline constexpr std::uint32_t max_figures_per_rule = 500;

struct TakenFigure {
  std::uint32_t rule;  ///< index into Rulebook::rules
  const Figure* figure;
  Positions positions;
  std::optional<double> value;
  std::string name, unit, allowed;
  std::optional<double> least, most;
  bool out_of_bounds = false;
};

struct Obstacle {
  std::uint32_t position;  ///< in Plan::rules
  std::uint32_t reason;    ///< index into Judgement::reasons
};

/// The faults of one rule beyond max_faults_per_rule.
struct Surplus {
  std::uint32_t position;  ///< in Plan::rules
  std::uint64_t count;
};

struct Judgement {
  std::vector<Result> results;  ///< for each of Plan::rules
  std::vector<Fault> faults;
  std::vector<Surplus> surplus;  ///< in the order of the rules
  /// Likewise: the first of each rule that could not be tested somewhere, though it may fail elsewhere.
  std::vector<Obstacle> obstacles;
  std::vector<std::string> reasons;
  std::vector<TakenFigure> figures;
  std::vector<std::uint64_t> figure_counts;  ///< for each of Plan::rules; empty while there are no figures
};

/// Runs one plan on subjects. It keeps its buffers, so that a subject that passes costs no allocation. One per thread.
class Judge {
 public:
  explicit Judge(Plan plan) : plan_(std::move(plan)), marks_(plan_.rules.size()) { take_sightings(); }

  /// The result lasts until the next call.
  Judgement& judge(Subject& subject);

  const Plan& plan() const { return plan_; }

  /// What the plan's questions have found in all subjects so far.
  const Sightings& sightings() const { return sightings_; }
  /// The same, but the questions are then asked anew.
  Sightings take_sightings();

  /// See FaultDescriber::broken.
  std::set<std::size_t> broken() const { return describer_ ? describer_->broken() : std::set<std::size_t>(); }

 private:
  void judge_inner_scopes(const Plan::ScopePlan& outer, Context& context);
  void judge_instance(std::size_t scope, std::size_t index, Context& context);
  void judge_plain_rows(std::span<const Plan::PlainRow> rows, const Context& context);
  void judge_whole_operand(const Plan::PlainRow& row, Value value, const Context& context);
  void judge_steps(std::span<const Plan::Step> steps, const Context& context);
  Value compare(const Comparison& comparison, const Context& context);
  Value compare_series(const Comparison& comparison, const Series& series);
  void ask(std::vector<std::size_t>& open, std::size_t index, const Context& context);
  void take_figures(const Plan::Entry& entry, const Context& context);
  void note_fault(const Plan::Entry& entry, const Check& check, const Context& context);
  void note_untested(std::uint32_t position, const char* reason, Subject& subject);

  /// A fault of a merging scope that later instances add their count to.
  struct OpenFault {
    const CheckGroup* group;
    std::optional<std::size_t> fault;
  };

  /// What has kept one rule from passing in this subject.
  struct Marks {
    std::uint64_t faults = 0;
    std::optional<std::uint32_t> reason;  ///< index into Judgement::reasons
  };

  std::uint32_t index_of_reason(std::string_view text);
  Marks& marks_of(std::uint32_t position);

  Plan plan_;
  Sightings sightings_;
  std::vector<std::vector<std::size_t>> open_questions_;  ///< by scope: those that may still be answered
  std::optional<FaultDescriber> describer_;               ///< made for the first fault
  Judgement judgement_;
  std::vector<Interval> operand_room_;
  Intervals operand_;         ///< of the last comparison
  SeriesFault series_fault_;  ///< in the last comparison, if that was of a series
  std::vector<OpenFault> open_faults_;
  std::optional<std::uint32_t> instance_reason_;  ///< that of the current instance, as an index into Judgement::reasons
  std::vector<Marks> marks_;                      ///< for each of Plan::rules
  std::vector<std::uint32_t> marked_;             ///< the positions of those that have any
};

}  // namespace sigconform
