#pragma once

#include <optional>
#include <string>

#include "engine/base/temporary_folder.h"
#include "engine/result/campaign_info.h"

// What ordinary handling does to files.
namespace sigconform {

/// Whether the file would have this hash with other line ends.
bool differs_in_line_ends_only(const std::string& path, const std::string& sha256);

/// macOS may write an accented letter in a name as two characters, and other systems as one. If a name in the delivery
/// is spelled otherwise than in the reports, this copies the delivery into `copy` with the reports' spellings. It
/// returns the path of the plan there.
std::optional<std::string> restore_spellings(const std::string& plan_path, const CampaignInfo& stored,
                                             std::optional<TemporaryFolder>& copy);

}  // namespace sigconform
