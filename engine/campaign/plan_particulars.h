#pragma once

#include "engine/base/yaml.h"
#include "engine/campaign/campaign_plan.h"

namespace sigconform {

/// Reads who tested what for whom, and when, from the top of a plan.
void read_particulars(const YamlNode& root, CampaignPlan& plan);

}  // namespace sigconform
