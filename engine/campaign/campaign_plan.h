#pragma once

#include <string>
#include <vector>

#include "engine/run/run.h"

namespace sigconform {

inline constexpr std::int64_t plan_format_version = 1;

/// A certification's plan, with its statement and source data read, and its paths taken from the plan's folder.
struct CampaignPlan {
  std::vector<NamedText> laboratory;
  std::string suite = "default";
  std::string unknown_wrappers_reason;  ///< empty unless it accepts them
  std::shared_ptr<const Statement> statement;
  std::vector<RecordSet> sets;
  std::vector<std::string> files;  ///< all that it reads, records aside
};

/// Any mistake, a path that does not exist included, is a RunError with file and line.
CampaignPlan read_campaign_plan(const std::string& path, const Limits& limits);

}  // namespace sigconform
