#pragma once

#include <map>
#include <memory>

#include "engine/operations/check.h"
#include "engine/probes/probe_session.h"
#include "tools/pipe/request.h"

// Each function takes a request of the pipe, and gives its answer or throws RunError.

namespace sigconform {

/// From the keys "suite", "level" and "fail_on".
RunOptions run_options_of(const PipeRequest& request);
std::optional<Format> format_of(const PipeRequest& request);
/// From the key "statement". Null without it.
std::shared_ptr<const Statement> statement_of(const PipeRequest& request);

/// The records as the JSON report has them, and their findings as the terminal shows them.
Json json_records(const RunResult& run);
std::string findings_text(const RunResult& run);
/// Sets the exit code as --strict does, and returns a line for each reason.
std::string apply_strictness(RunResult& run);

Json serve_inspect(const PipeRequest& request);
Json serve_encode(const PipeRequest& request);
Json serve_repair(const PipeRequest& request);

/// Keeps the last few suites compiled.
class CheckService {
 public:
  Json check(const PipeRequest& request);

 private:
  struct Prepared {
    explicit Prepared(const RunOptions& options);

    PreparedCheck checker;
    RunResult run;  ///< it holds the records of one request at a time
  };

  Prepared& prepared_for(const RunOptions& options);

  std::map<std::tuple<std::string, std::optional<int>, Severity>, Prepared> prepared_;
};

/// Keeps the sessions whose callbacks have not yet answered every probe.
class ProbeService {
 public:
  Json begin(const PipeRequest& request);
  Json take_answer(const PipeRequest& request);

 private:
  struct Session {
    Session(RunOptions run_options, const ProbeOptions& options)
        : run(std::move(run_options)), probes(run, options), options(options) {}

    Run run;
    ProbeSession probes;
    ProbeOptions options;
    bool is_strict = false;
    std::uint64_t last_use = 0;
  };

  Json next_step(std::uint64_t number);

  std::map<std::uint64_t, Session> sessions_;
  std::uint64_t clock_ = 0;  ///< counts the requests
};

}  // namespace sigconform
