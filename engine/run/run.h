#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "engine/result/run_result.h"
#include "engine/run/batch.h"

namespace sigconform {

struct RunOptions {
  std::string suite = "default";
  std::optional<int> level;  ///< a certification's default is that of its suite, or else 3
  Severity fail_on = Severity::error;
  Limits limits;
  Extras extras;
  unsigned jobs = 0;  ///< 0: all cores
  std::shared_ptr<const Statement> statement;
  bool certifies = false;               ///< every requirement that applies, and every claim, must be decided
  std::string unknown_wrappers_reason;  ///< why records from such wrappers are certified; if empty, they are not
  Progress progress;
};

/// Records that share their evidence.
struct RecordSet {
  std::string name;
  std::vector<std::string> paths;
  std::optional<Format> format;
  std::string parameters_path;
  Selection selection;
  std::optional<evidence::Kind> stimulus;
  std::shared_ptr<const PenData> source;
  std::shared_ptr<const SourceFolder> sources;  ///< in place of `source`
  std::optional<Bytes> parameters;              ///< if the caller has read them; `parameters_path` then only names them
  HashCheck is_as_hashed;

  /// Takes a file of pen data as `source`, or a folder of such files as `sources`. Returns the files that it read.
  std::vector<std::string> read_source(const std::string& path, const PenDataOptions& options, const Limits& limits);
};

/// One run from its suite to its result: begin a set, check what belongs to it, and so on; then finish.
class Run {
 public:
  /// Loads the suite. Throws RunError for a mistake in it, or in the statement's requirement ids.
  explicit Run(RunOptions options);

  unsigned threads() const;
  const Rulebook& book() const { return book_; }
  const RunOptions& options() const { return options_; }
  const std::string& started() const { return result_.started; }

  void begin_set(const RecordSet& set, std::vector<NamedText> other_evidence = {});
  void check_files(InputList files);
  /// With a `source`, the bytes are held against that, and not against the set's.
  void check_bytes(const std::string& name, ByteView bytes, std::shared_ptr<const PenData> source = {});
  void check_program(const std::string& name, const ProgramRun& program);

  /// Throws RunError if there was nothing to check.
  RunResult finish();

 private:
  void widen(const Request& request);
  void claim_new_records();

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  RunOptions options_;
  Rulebook book_;
  CheckSettings settings_;
  InputOptions input_;
  Request widest_request_{1};
  Harvest harvest_;
  std::size_t claimed_ = 0;
  RunResult result_;
};

}  // namespace sigconform
