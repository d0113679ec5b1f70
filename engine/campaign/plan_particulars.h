#pragma once

#include "engine/base/yaml.h"
#include "engine/campaign/campaign_plan.h"

namespace sigconform {

/// Reads who tested what for whom, and when, from the top of a plan.
void read_particulars(const YamlNode& root, CampaignPlan& plan);

/// In words, a date that is none or is out of order. `day_of_run` may be empty; it stands in for a date of testing.
std::optional<std::string> date_mistake(const Particulars& dates, std::string_view day_of_run);

}  // namespace sigconform
