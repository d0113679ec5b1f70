#pragma once

#include <functional>
#include <ostream>
#include <string_view>
#include <vector>

#include "engine/result/run_result.h"

namespace sigconform {

inline constexpr std::string_view json_report_name = "report.json";

/// One of the reports that a campaign writes into its folder, and that `verify` writes again.
struct FolderReport {
  std::string_view name;
  std::function<void(const RunResult&, std::ostream&)> write;

  std::string text(const RunResult& run) const;
};

const std::vector<FolderReport>& folder_reports();

}  // namespace sigconform
