#pragma once

#include <functional>
#include <ostream>
#include <string_view>
#include <vector>

#include "engine/base/limits.h"
#include "engine/input/input_files.h"
#include "engine/result/run_result.h"
#include "reports/verification/checksums.h"

namespace sigconform {

inline constexpr std::string_view json_report_name = "report.json";
inline constexpr std::string_view certificate_name = "certificate.html";
inline constexpr std::string_view earlier_folder_name = "earlier";

/// One of the reports that a campaign writes into its folder, and that `verify` writes again.
struct FolderReport {
  std::string_view name;
  std::function<void(const RunResult&, std::ostream&)> write;

  std::string text(const RunResult& run) const;
};

const std::vector<FolderReport>& folder_reports();

/// That of the folder's report with this name.
std::string report_text(std::string_view name, const RunResult& run);

/// Whether it is that of one of those reports, or of their sums.
bool is_folder_file_name(std::string_view name);

/// The first 4 KiB, which tell a report from any other file.
std::string start_of_file(const std::string& path);

/// Whether the file is a report, a baseline or a list of sums of ours.
bool is_report_file(const std::string& path);

/// Whether the file is a certificate, or one of the reports that lie beside one.
bool belongs_to_certificate(const std::string& path);

/// The folders of reports that are nearest to the top of `folder`, by their paths from there.
std::vector<std::string> report_folders_in(const std::string& folder);

/// The files of `list` that are reports of ours, Zips of them or signatures of them, and hold no record.
std::vector<std::string> saved_reports_in(const InputList& list, const Limits& limits);

/// Before reports with `new_sums` replace those in `folder`, this keeps the old ones in a folder below it, and returns
/// its path. It returns nothing if nothing would be lost.
std::string keep_earlier_reports(const std::string& folder, const std::vector<Checksum>& new_sums);

}  // namespace sigconform
