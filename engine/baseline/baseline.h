#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "engine/result/path_frame.h"
#include "engine/result/run_result.h"

namespace sigconform {

/// What a run needs to know of an earlier one. Rules, fields and reasons are indexes into `names`.
struct Baseline {
  struct Fault {
    std::uint32_t rule = 0;
    std::uint32_t field = 0;
    Severity severity = Severity::error;
    bool in_parameters = false;
    Place place;
    std::uint64_t count = 1;
  };

  /// A record that had findings.
  struct Record {
    std::string path;
    std::string set;
    std::string format;
    std::vector<Fault> faults;
    std::vector<Fault> omitted;  ///< only counted, so without field and place
    std::vector<std::uint32_t> untested_rules;
    std::vector<std::uint32_t> untested_reasons;
    std::string sha256;  ///< may be empty
  };

  std::string path;
  PathFrame frame;
  std::vector<std::string> names;
  std::vector<std::uint32_t> asked_rules;
  std::vector<Record> records;
  std::vector<std::size_t> path_hashes;  ///< of every record's path from the working folder; sorted
  bool hashes_folders = false;  ///< those are of the records' folders: a short baseline names no record that passed
};

/// Throws RunError, with the cause, unless the file is a short baseline or a JSON report, of this or an earlier
/// release.
Baseline read_baseline(const std::string& path);

/// Writes only what a later run needs: the records with findings, sorted, and no time.
void write_baseline(const RunResult& run, std::ostream& out);

/// Marks the findings that the baseline knows, fills RunResult::baseline and sets the exit code. Verdicts stay.
void compare_with_baseline(const Baseline& baseline, RunResult& run);

}  // namespace sigconform
