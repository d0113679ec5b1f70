#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

/// What a campaign's JSON report says of how it was made. Nothing in it is trusted as a result.
struct StoredCampaign {
  std::string program_version;
  std::optional<CampaignInfo> campaign;  ///< its folder, files and settings; release 1.0.0 wrote none
  std::string started;
  double seconds = 0;
  Severity fail_on = Severity::error;
  std::string working_folder;
  std::optional<std::string> baseline;  ///< its path
  std::vector<NamedText> commands;      ///< the supplier's programs, by the name of their set
};

/// Throws RunError unless the file is a JSON report of ours. Of one by another version, only that version is sure.
StoredCampaign read_stored_campaign(const std::string& path);

}  // namespace sigconform
