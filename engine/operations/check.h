#pragma once

#include <map>
#include <mutex>

#include "engine/operations/records.h"
#include "engine/probes/supplier_programs.h"
#include "reports/files/report_files.h"

namespace sigconform {

/// What records are held against at level 3.
struct EvidenceRequest {
  std::optional<evidence::Kind> stimulus;
  Input source;  ///< `check` also takes a folder with a file for each record
  PenDataOptions pen_data;
  Input statement;
};

Evidence read_evidence(const EvidenceRequest& request, const Limits& limits);

struct CheckRequest {
  RunOptions run;
  std::vector<std::string> paths;  ///< of files, folders and archives
  std::vector<Input> in_memory;
  Selection selection;
  std::optional<Format> format;
  Input parameters;
  EvidenceRequest evidence;
  SupplierPrograms programs;
  ReportRequest reports;
};

struct CheckResult {
  RunResult run;
  std::vector<std::string> warnings;  ///< about the request
  std::vector<std::string> notes;     ///< on how the evidence was read
};

/// Tests the records, and writes the reports that the request names.
CheckResult check(const CheckRequest& request);

/// The records that one piece of memory held.
struct CheckedRecords {
  Verdict verdict = Verdict::inconclusive;
  std::vector<RecordResult> records;  ///< each is named as the input is, with its place in it
  SkipCounts skipped;
};

/// `check` for a caller that has one record after another, such as an encoder's own tests. It keeps the compiled suite,
/// and does not sum up the rules and requirements. Threads may share it.
class PreparedCheck {
 public:
  /// Of the options, it uses the suite, the level, the severity that fails, the limits and the extras.
  explicit PreparedCheck(const RunOptions& options);

  /// The limits are those of the options, and so is the level unless one is given.
  CheckedRecords check(RecordInput records, const Evidence& evidence = {}, std::optional<int> level = {}) const;

  /// A run without records. It has the rules and the formats that the indexes in a result point to.
  const RunResult& frame() const { return frame_; }

 private:
  using Idle = std::multimap<std::pair<int, EvidenceSet>, std::unique_ptr<RecordChecker>>;

  Rulebook book_;
  CheckSettings settings_;
  RunResult frame_;
  mutable std::mutex mutex_;
  mutable Idle idle_;  ///< by the level and the kinds of evidence that each was compiled for
};

}  // namespace sigconform
