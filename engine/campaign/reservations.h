#pragma once

#include "engine/campaign/campaign_plan.h"

// What a campaign must say beside the results of its rules. Each needs the finished result, with its CampaignInfo.

namespace sigconform {

/// Throws RunError unless each doubt that the plan accepts is one that a rule or a mistake can raise. It spells the ids
/// as the tables do.
void check_accepted_doubts(const Rulebook& book, CampaignPlan& plan);

/// Lists the doubts. One that the plan accepts is a deviation, and any other withholds the certificate (D22).
void weigh_doubts(const CampaignPlan& plan, RunResult& run);

/// Withholds the certificate, and says what it would take.
void add_missing(std::string what, RunResult& run);

/// All that stood in for evidence (D23).
std::vector<std::string> assumptions_of(const CampaignPlan& plan, const RunResult& run);

/// Notes all that the plan says to no effect.
void note_idle_keys(const CampaignPlan& plan, RunResult& run);

std::vector<std::string> outvoted_traces(const Rulebook& book, const RunResult& run);

/// For each figure that has a bound. Outvoted traces are left out.
std::vector<WorstFigure> worst_figures(const Rulebook& book, const RunResult& run);

/// "a, b, c and 4 more".
std::string first_names(std::vector<std::string> names, std::size_t most);

}  // namespace sigconform
