#pragma once

#include <list>
#include <optional>

#include "engine/base/output_file.h"
#include "engine/baseline/baseline.h"
#include "engine/run/run.h"
#include "reports/junit/junit_writer.h"
#include "reports/verification/checksums.h"

namespace sigconform {

struct ReportRequest {
  std::vector<std::string> junit, xml, json, html, new_baseline, new_known_faults;
  std::string reason;  ///< for the known faults that are written
  std::string folder;  ///< a campaign's, for all its reports and their sums
  JunitCases junit_cases = JunitCases::by_rule;
  std::string baseline;
  bool strict = false;  ///< a doubt fails the run, and so does a loss of records against the baseline
  bool draw = false;

  /// What these reports need the run to keep, beside what the caller `wants`.
  Extras extras(const Extras& wants) const;
  bool takes_standard_output() const;
};

/// A CI server shows whatever JUnit file it finds. So one of an earlier run is replaced by one that says that this run
/// has not finished, unless it is among the run's `inputs`.
void mark_unfinished(const ReportRequest& request, const std::vector<std::string>& inputs);

/// The reports of one run. None may replace anything that the run reads, and none appears unless all are whole.
class ReportFiles {
 public:
  /// Reads the baseline. `also_read` are the run's other files, such as its suite.
  ReportFiles(ReportRequest request, const std::vector<std::string>& also_read);
  ReportFiles(const ReportFiles&) = delete;
  ReportFiles& operator=(const ReportFiles&) = delete;

  /// Takes out of `inputs` the run's own files that lie among the records: its baseline, its evidence, and earlier
  /// reports that it is about to replace. Throws RunError if a report would replace any other input.
  void keep_apart(InputList& inputs, const std::vector<std::string>& named_paths) const;

  /// Before the run, so that a path that cannot be written costs no waiting. Missing folders are made.
  void open();

  /// First the baseline and the strict setting decide the exit code.
  void write(RunResult& run);

  /// After write(): the folder that now holds the campaign's reports that it has replaced. It may be empty.
  const std::string& earlier_reports() const { return earlier_reports_; }

 private:
  struct Target {
    std::string path;
    std::function<void(const RunResult&, std::ostream&)> write;
  };

  void add_folder_targets();

  ReportRequest request_;
  std::vector<std::string> also_read_;
  std::vector<Target> targets_;
  std::list<OutputFile> files_;
  std::vector<Checksum> sums_;  ///< of the folder's reports that have been written
  std::optional<Baseline> baseline_;
  std::string earlier_reports_;
};

}  // namespace sigconform
