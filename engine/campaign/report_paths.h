#pragma once

#include "engine/campaign/campaign_plan.h"

namespace sigconform {

/// The name of a file that the plan leads to, which stays the same wherever the delivery lies: its path from the
/// plan's folder. A path that the plan gives from the root is its own name.
std::string name_in_delivery(const CampaignPlan& plan, const std::string& path);

/// Rewrites the result's paths as if the plan lay in `folder`.
void show_paths_in(const std::string& folder, const CampaignPlan& plan, RunResult& run);

}  // namespace sigconform
