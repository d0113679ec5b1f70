#pragma once

#include "engine/campaign/campaign_plan.h"

namespace sigconform {

/// Whether the folder, with all below it, can be searched in a moment. A plan may lie in someone's home folder.
bool is_small_folder(const std::string& folder);

/// Searches the files `around` a plan for records. It passes over the files that the campaign reads for itself, and
/// over all that `named` has: the sets' files, without their globs.
UnnamedFiles find_unnamed(const CampaignPlan& plan, const InputList& around, const std::vector<InputList>& named,
                          const std::vector<std::string>& own_files, const Limits& limits);

}  // namespace sigconform
