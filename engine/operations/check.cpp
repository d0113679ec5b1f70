#include "engine/operations/check.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/run/summary.h"

namespace sigconform {
namespace {

/// Every file that the request names, reports aside.
std::vector<std::string> named_files(const CheckRequest& request) {
  std::vector<std::string> files = request.paths;
  files.insert(files.end(), {request.run.suite, request.parameters.file(), request.evidence.source.file(),
                             request.evidence.statement.file()});
  return files;
}

/// Gives the run and the set their evidence, and returns the files that it read.
std::vector<std::string> add_evidence(EvidenceRequest wanted, RunOptions& options, RecordSet& set) {
  std::vector<std::string> files{wanted.source.file(), wanted.statement.file()};
  if (wanted.source.is_folder()) {
    const std::vector<std::string> sources = set.read_source(wanted.source.name, wanted.pen_data, options.limits);
    files.insert(files.end(), sources.begin(), sources.end());
    wanted.source = {};
    wanted.pen_data = {};
  }
  const Evidence evidence = read_evidence(wanted, options.limits);
  set.stimulus = evidence.stimulus;
  set.source = evidence.source;
  options.statement = evidence.statement;
  return files;
}

}  // namespace

Evidence read_evidence(const EvidenceRequest& request, const Limits& limits) {
  const PenDataOptions& options = request.pen_data;
  const Input& source = request.source;
  const Input& statement = request.statement;
  Evidence evidence{.stimulus = request.stimulus};
  if (source.is_given()) {
    evidence.source = std::make_shared<const PenData>(source.bytes ? parse_pen_data(source.name, *source.bytes, options)
                                                                   : read_pen_data(source.name, options, limits));
  } else if (options.rate || !(options.columns + options.units).empty()) {
    throw RunError("--columns, --units and --rate describe the pen data of --source, which is not given");
  }
  if (statement.is_given())
    evidence.statement = std::make_shared<const Statement>(read_statement(statement.name, statement.bytes));
  return evidence;
}

CheckResult check(const CheckRequest& request) {
  mark_unfinished(request.reports, named_files(request));
  const bool has_records = !request.paths.empty() || !request.in_memory.empty();
  if (!has_records && request.programs.empty())
    throw RunError("name a file, a folder or an archive to check, or - for standard input");
  const ProgramCommands programs(request.programs);

  CheckResult result;
  RunOptions options = request.run;
  options.extras = request.reports.extras(options.extras);
  RecordSet set{.paths = request.paths, .format = request.format, .selection = request.selection};
  set.parameters_path = request.parameters.name;
  set.parameters = read_parameters(request.parameters, options.limits);
  std::vector<std::string> also_read = add_evidence(request.evidence, options, set);
  if (set.source) result.notes = set.source->notes;
  if (options.level.value_or(3) < 3 && (request.evidence.source.is_given() || set.stimulus))
    result.warnings.push_back(fmt::format("--level {} leaves the evidence for level 3 unused", *options.level));

  Run run(options);
  also_read.insert(also_read.end(), run.book().user_files.begin(), run.book().user_files.end());
  also_read.push_back(request.parameters.file());
  ReportFiles reports(request.reports, also_read);
  InputList files = list_input_files(set.paths, set.selection, run.threads());
  reports.keep_apart(files, set.paths);
  reports.open();
  if (has_records) {
    run.begin_set(set);
    run.check_files(std::move(files));
    for (const Input& input : request.in_memory) run.check_bytes(input.name, input.bytes.value_or(ByteView()));
  }
  programs.test(set.format, run);
  result.run = run.finish();
  reports.write(result.run);
  return result;
}

PreparedCheck::PreparedCheck(const RunOptions& options)
    : book_(load_rulebook(options.suite, record_vocabulary())),
      settings_{
          .level = options.level, .fail_on = options.fail_on, .limits = options.limits, .extras = options.extras} {
  frame_.fail_on = options.fail_on;
  frame_.sets.emplace_back();
  summarise({book_, Tally(), request_for(book_, settings_), nullptr, false}, frame_);
}

CheckedRecords PreparedCheck::check(RecordInput records, const Evidence& evidence, std::optional<int> level) const {
  if (level && (*level < 1 || *level > 3))
    throw RunError(fmt::format("there is no level {}; there are 1, 2 and 3", *level));
  if (evidence.statement) check_answers(book_, *evidence.statement);
  CheckSettings settings = settings_;
  settings.evidence = evidence;
  if (level) settings.level = level;
  const Request request = request_for(book_, settings);
  const std::pair kinds(request.level, request.evidence);
  std::unique_lock lock(mutex_);
  Idle::node_type idle = idle_.extract(kinds);
  lock.unlock();
  auto checker = idle ? std::move(idle.mapped()) : std::make_unique<RecordChecker>(book_, settings);
  checker->evidence() = evidence;

  CheckedRecords checked;
  records.limits = settings_.limits;
  checked.skipped = visit_records(records, [&](const FoundRecord& found) {
    RecordResult& record = checked.records.emplace_back(checker->check(found));
    record.name = records.input.name + found.member;
    checked.verdict = checked.records.size() == 1 ? record.verdict : std::max(checked.verdict, record.verdict);
  });

  checker->evidence() = {};
  lock.lock();
  idle_.emplace(kinds, std::move(checker));
  return checked;
}

}  // namespace sigconform
