#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

/// What a campaign's JSON report says of how it was made. Nothing in it is trusted as a result.
struct StoredCampaign {
  std::string program_version;
  std::string commit;  ///< empty before release 1.2.0
  bool has_newer_form = false;
  std::optional<CampaignInfo> campaign;  ///< release 1.0.0 wrote none
  std::string verdict;
  std::string started;
  double seconds = 0;
  int level = 3;
  Severity fail_on = Severity::error;
  std::uint64_t side_files = 0;
  std::string working_folder;
  std::optional<std::string> baseline;  ///< its path
  std::vector<NamedText> commands;      ///< the supplier's programs, by the name of their set

  bool is_of_this_build() const;
  /// As "sigconform 1.2.0 (commit 0123456789ab)".
  std::string writer() const;
};

/// Throws RunError, with the cause, unless the text is a JSON report of ours.
StoredCampaign read_stored_campaign(std::string_view json);

/// An id that differs with the delivery, the time, the program, the outcome and what `issue` adds. Later releases
/// work it out again from stored reports, so its formula must never change.
std::string certificate_id(const StoredCampaign& stored);
std::string certificate_id(const RunResult& run);

using StoredJson = nlohmann::json;

/// The object's text or number under the key; empty if it has none.
std::string text_at(const StoredJson& object, std::string_view key);

bool is_of_release_1_1(const StoredJson& report);

}  // namespace sigconform
