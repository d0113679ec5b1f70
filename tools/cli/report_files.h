#pragma once

#include <list>
#include <optional>

#include "engine/base/output_file.h"
#include "engine/baseline/baseline.h"
#include "engine/run/run.h"
#include "reports/junit/junit_writer.h"
#include "reports/terminal/terminal_writer.h"
#include "reports/verification/checksums.h"
#include "tools/cli/commands.h"

namespace sigconform {

struct ReportArguments {
  std::vector<std::string> junit, xml, json, html, new_baseline;
  std::string folder;  ///< a campaign's, for all its reports and their sums
  JunitCases junit_cases = JunitCases::by_rule;
  std::string baseline;
  bool draw = false;
  TerminalStyle style;

  /// What these reports need the run to keep.
  Extras extras() const {
    const bool page = !html.empty() || !folder.empty();
    const bool hashes_with_findings = page || !json.empty() || !new_baseline.empty() || !baseline.empty();
    return {!xml.empty() || !folder.empty(), page, page && draw, hashes_with_findings};
  }
};

void add_report_flags(CLI::App& command, ReportArguments& arguments);

/// The reports of one run. None may replace anything that the run reads, and none appears unless all are whole.
class ReportFiles {
 public:
  /// Reads the baseline. `also_read` are the run's other files, such as its suite.
  ReportFiles(ReportArguments arguments, const std::vector<std::string>& also_read);
  ReportFiles(const ReportFiles&) = delete;
  ReportFiles& operator=(const ReportFiles&) = delete;

  /// Takes out of `inputs` the run's own files that lie among the records: its baseline, its evidence, and earlier
  /// reports that it is about to replace. Throws RunError if a report would replace any other input.
  void keep_apart(InputList& inputs, const std::vector<std::string>& named_paths) const;

  /// Before the run, so that a path that cannot be written costs no waiting. Missing folders are made.
  void open();

  /// Returns the exit code.
  int write(RunResult& run, unsigned threads = 1);

 private:
  struct Target {
    std::string path;
    std::function<void(const RunResult&, std::ostream&)> write;
  };

  void add_folder_targets();

  ReportArguments arguments_;
  std::vector<std::string> also_read_;
  std::vector<Target> targets_;
  std::list<OutputFile> files_;
  std::vector<Checksum> sums_;  ///< of the folder's reports that have been written
  std::optional<Baseline> baseline_;
};

}  // namespace sigconform
