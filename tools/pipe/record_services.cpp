#include <fmt/format.h>

#include <sstream>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/baseline/baseline.h"
#include "engine/operations/encode.h"
#include "engine/operations/inspect.h"
#include "engine/operations/repair.h"
#include "engine/os/file.h"
#include "reports/common/wording.h"
#include "reports/csv/csv_writer.h"
#include "reports/json/json_writer.h"
#include "reports/terminal/terminal_writer.h"
#include "tools/pipe/services.h"

namespace sigconform {
namespace {

constexpr std::string_view record_name = "record";

/// Holds the bytes that an operation's request points to.
struct GivenBytes {
  std::optional<Bytes> record, parameters;
  std::optional<std::string> source;

  explicit GivenBytes(const PipeRequest& request, bool needs_record = true)
      : record(needs_record ? request.required_bytes("record") : request.bytes("record")),
        parameters(request.bytes("params")),
        source(request.text("source")) {
    if (source && source->find_first_of("\n\r{[") == std::string::npos) {
      throw RunError("'source' must hold the pen data itself, as lines of text, and not the name of a file");
    }
  }

  RecordInput records(const PipeRequest& request) const {
    RecordInput input{.format = format_of(request)};
    if (record) input.input = {std::string(record_name), *record};
    if (parameters) input.parameters = {"params", *parameters};
    return input;
  }

  Input source_input() const { return source ? Input{"source", as_bytes(*source)} : Input(); }
};

PenDataOptions pen_data_options_of(const PipeRequest& request) {
  return {request.text("columns").value_or(""), request.text("units").value_or("")};
}

EvidenceRequest evidence_of(const PipeRequest& request, const GivenBytes& given) {
  EvidenceRequest evidence{.source = given.source_input(), .pen_data = pen_data_options_of(request)};
  if (const auto stimulus = request.choice("stimulus", stimulus_names())) {
    evidence.stimulus = static_cast<evidence::Kind>(*stimulus);
  }
  if (const std::string rate = request.word("rate"); !rate.empty()) {
    evidence.pen_data.rate = parse_rate(rate);
    if (!evidence.pen_data.rate) throw RunError("'rate' must be a number of samples per second");
  }
  return evidence;
}

/// A stream could be the pipe's own input, and would take the later requests away.
std::optional<std::string> file_named(const PipeRequest& request, const char* key) {
  std::optional<std::string> path = request.text(key);
  const FileStatus status = path ? file_status(*path) : FileStatus();
  if (path == "-" || (status.exists() && !status.is(FileKind::regular) && !status.is(FileKind::folder))) {
    throw RunError(fmt::format("'{}' must name a plain file", key));
  }
  return path;
}

Json json_made(const MadeRecord& made) {
  Bytes joined = made.parameters;
  append(joined, made.record);
  return {{"record", base64_text(joined)}, {"params_size", made.parameters.size()}, {"notes", json_texts(made.notes)}};
}

/// A request has one input, so its name tells nothing; and a client has neither a file nor a command line.
std::string for_clients(std::string text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 2> rewordings{
      {{"'sigconform encode FILE --repair -o NEW' writes", "repair gives"},
       {"--verbose shows all", "the result lists all"}}};
  for (const auto& [words, better] : rewordings) {
    for (std::size_t at = 0; (at = text.find(words, at)) != std::string::npos;) text.replace(at, words.size(), better);
  }
  std::string shorter;
  for (std::string_view line : split(trim(text), '\n')) {
    if (line.starts_with(record_name) && line.substr(record_name.size()).starts_with(':')) {
      line = trim(line.substr(record_name.size() + 1));
    }
    shorter.append(shorter.empty() ? "" : "\n").append(line);
  }
  return shorter;
}

}  // namespace

RunOptions run_options_of(const PipeRequest& request) {
  RunOptions options{.suite = file_named(request, "suite").value_or("default"),
                     .extras = {.hashes_with_findings = false}};
  if (const auto level = request.whole_number("level", 1, 3)) options.level = static_cast<int>(*level);
  if (request.choice("fail_on", {"error", "warning"}) == 1) options.fail_on = Severity::warning;
  return options;
}

std::optional<Format> format_of(const PipeRequest& request) {
  if (request.find("format") == nullptr) return std::nullopt;
  return all_formats[request.choice("format", format_names()).value_or(0)].format;
}

std::shared_ptr<const Statement> statement_of(const PipeRequest& request) {
  const std::optional<std::string> path = file_named(request, "statement");
  return path ? std::make_shared<const Statement>(read_statement(*path)) : nullptr;
}

Json json_records(const RunResult& run) {
  return json_list(run.records, [&](const RecordResult& record) { return Json::parse(json_record(run, record)); });
}

std::string findings_text(const RunResult& run) {
  // Findings that follow from a cause are shown if they are few, and if none compares misread values with pen data.
  constexpr std::size_t few_findings = 3;
  const auto is_brief = [&](const RecordResult& record) {
    return record.verdict != Verdict::pass && record.more().findings.size() <= few_findings &&
           record.levels[2] == Verdict::not_tested;
  };
  const bool has_few = run.records.size() == 1 && is_brief(run.records.front());
  std::ostringstream text;
  write_terminal(run, {.verbose = has_few, .summary = false}, text);
  return for_clients(text.str());
}

std::string apply_strictness(RunResult& run) {
  apply_strict_gate(nullptr, run);
  std::string text;
  for (const std::string& sentence : run.strict_failures) text.append("\nstrict: ").append(printable(sentence));
  return text;
}

CheckService::Prepared::Prepared(const RunOptions& options) : checker(options) {
  const RunResult& frame = checker.frame();
  run.fail_on = frame.fail_on;
  run.sets = frame.sets;
  run.formats = frame.formats;
  run.rules = frame.rules;
  run.container_names = frame.container_names;
}

CheckService::Prepared& CheckService::prepared_for(const RunOptions& options) {
  constexpr std::size_t most_prepared = 16;
  const std::tuple key(options.suite, options.level, options.fail_on);
  if (prepared_.size() == most_prepared && !prepared_.contains(key)) prepared_.clear();
  return prepared_.try_emplace(key, options).first->second;
}

Json CheckService::check(const PipeRequest& request) {
  static const std::vector<std::string> keys{"record", "params",  "format", "suite", "level",    "fail_on",  "strict",
                                             "source", "columns", "units",  "rate",  "stimulus", "statement"};
  request.allow_keys(keys);
  const GivenBytes given(request);
  const RunOptions options = run_options_of(request);
  Evidence evidence = read_evidence(evidence_of(request, given), options.limits);
  evidence.statement = statement_of(request);
  Prepared& prepared = prepared_for(options);
  CheckedRecords checked = prepared.checker.check(given.records(request), evidence);

  RunResult& run = prepared.run;
  run.records.clear();
  bool has_details = false;
  for (RecordResult& record : checked.records) {
    if (record.details && record.verdict == Verdict::pass) record.details->measurements.clear();
    has_details = has_details || record.details;
    run.records.push_back(std::move(record));
  }
  run.exit_code = exit_code_of(checked.verdict);
  std::string text = has_details ? findings_text(run) : "";
  if (request.flag("strict") == true) text += apply_strictness(run);
  if (text.empty()) text = name_of(checked.verdict);
  Json answer{{"verdict", name_of(checked.verdict)}, {"passed", run.exit_code == 0}, {"records", json_records(run)}};
  for (const std::string& part : {skipped_text(checked.skipped), unexamined_text(checked.skipped)}) {
    if (part.empty()) continue;
    answer["not_examined"].push_back(part);
    text.append("\nnot examined: ").append(part);
  }
  answer["text"] = trim(text);
  return answer;
}

Json serve_inspect(const PipeRequest& request) {
  request.allow_keys({"record", "params", "format", "suite", "fail_on", "samples", "meant"});
  const GivenBytes given(request);
  const RunOptions options = run_options_of(request);
  std::ostringstream csv;
  CsvWriter samples(csv);
  InspectRequest wanted{.records = given.records(request), .suite = options.suite, .fail_on = options.fail_on};
  wanted.samples = request.whole_number("samples", 0, 100'000);
  wanted.meant = request.flag("meant").value_or(false);
  wanted.sample_sink = &samples;
  const InspectResult result = inspect(wanted);

  std::ostringstream tree;
  std::ostringstream text;
  write_inspection_json(result.inspection, tree);
  write_inspection_text(result.inspection, false, text);
  return {{"verdict", name_of(result.inspection.verdict)}, {"passed", result.inspection.verdict == Verdict::pass},
          {"records", Json::parse(tree.str())["records"]}, {"samples", csv.str()},
          {"notes", json_texts(result.warnings)},          {"text", text.str()}};
}

Json serve_encode(const PipeRequest& request) {
  request.allow_keys({"source",    "record",  "params",     "format", "columns",        "units",        "to",
                      "algorithm", "scale",   "range",      "rate",   "sample_limits",  "capture_time", "technology",
                      "device",    "quality", "statistics", "window", "representation", "extended"});
  const GivenBytes given(request, false);
  if (given.record.has_value() == given.source.has_value()) {
    throw RunError("encode needs either 'source', with pen data as text, or 'record'");
  }
  EncodeRequest wanted{.records = given.records(request), .pen_data = pen_data_options_of(request)};
  if (given.source) wanted.records.input = given.source_input();
  wanted.words = {request.word("to"),           request.word("algorithm"),
                  request.word("scale"),        request.word("range"),
                  request.word("rate"),         request.word("sample_limits"),
                  request.word("capture_time"), request.word("technology"),
                  request.word("device"),       request.texts("quality").value_or(std::vector<std::string>())};
  wanted.statistics = request.flag("statistics");
  if (const auto window = request.whole_number("window", 1, 0xFF)) wanted.window = static_cast<std::uint8_t>(*window);
  wanted.representation = request.whole_number("representation", 1, 0xFFFF);
  const std::optional<Bytes> extended = request.bytes("extended");
  if (extended) wanted.extended = {"extended", *extended};
  return json_made(encode(wanted));
}

Json serve_repair(const PipeRequest& request) {
  request.allow_keys({"record", "params", "format", "source", "columns", "units", "rate", "alternative"});
  const GivenBytes given(request);
  const auto alternative = static_cast<std::size_t>(request.whole_number("alternative", 1, 1000).value_or(0));
  return json_made(repair({given.records(request), evidence_of(request, given), alternative}));
}

}  // namespace sigconform
