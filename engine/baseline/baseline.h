#pragma once

#include <algorithm>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "engine/result/path_frame.h"
#include "engine/result/run_result.h"

namespace sigconform {

/// A fault that is accepted in any record, whatever its name and bytes.
struct KnownFault {
  std::string rule;
  std::string field;    ///< empty for all fields of the rule
  std::string channel;  ///< empty for all channels
  std::string reason;
  bool hides_other_rules = false;  ///< a record that has it cannot be tested in full
};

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
  std::optional<std::uint64_t> record_count;  ///< of that run; the short baselines of release 1.1.0 do not say
  bool by_other_release = false;
  bool is_by_rule = false;  ///< it has `known_faults`, and none of what follows them
  std::vector<KnownFault> known_faults;
  PathFrame frame;
  std::vector<std::string> names;
  std::vector<std::uint32_t> asked_rules;
  std::vector<Record> records;
  std::vector<std::size_t> path_hashes;  ///< of every record's path from the working folder; sorted
  bool hashes_folders = false;  ///< those are of the records' folders: a short baseline names no record that passed

  /// Whether another release gave this name to a field, and the failed rule has no such field today.
  bool is_former_field(const RuleResult& rule, const std::string& field) const {
    return by_other_release && !rule.fields.empty() && std::ranges::count(rule.fields, field) == 0;
  }
};

/// Throws RunError, with the cause, unless the file is a short baseline, a JSON report or a list of known faults, of
/// this or an earlier release.
Baseline read_baseline(const std::string& path);

inline constexpr std::string_view no_record_format = "unknown";

/// A record that the run was given twice counts once, and a file that is no record not at all. Either could otherwise
/// make up for one that is lost.
std::uint64_t count_records(const RunResult& run);

/// Writes only what a later run needs: the records with findings, sorted, and no time.
void write_baseline(const RunResult& run, std::ostream& out);

/// Marks the findings that the baseline knows, fills RunResult::baseline and sets the exit code. Verdicts stay.
void compare_with_baseline(const Baseline& baseline, RunResult& run);

/// Fails the run for each doubt that no baseline knows, and for records that it has lost against `baseline`, which may
/// be null. It comes after compare_with_baseline(). Verdicts stay.
void apply_strict_gate(const Baseline* baseline, RunResult& run);

}  // namespace sigconform
