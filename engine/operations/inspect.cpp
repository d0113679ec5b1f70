#include "engine/operations/inspect.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/inspect/inspector.h"
#include "engine/os/interrupts.h"
#include "engine/run/diagnoser.h"
#include "reports/csv/csv_writer.h"
#include "reports/files/report_files.h"
#include "reports/html/pages.h"
#include "reports/json/json_writer.h"

namespace sigconform {
namespace {

constexpr std::size_t samples_in_result = 5;
constexpr std::size_t samples_in_files = 1000;

/// The outputs of one inspection, which are fed record by record and appear together.
class InspectOutputs {
 public:
  InspectOutputs(const InspectRequest& request, const std::string& path, const std::string& suite)
      : options_{request.samples.value_or(samples_in_result), request.representation, false, request.records.limits},
        brief_(path, suite, options_),
        sink_(request.sample_sink) {
    if (request.json) json_.emplace(*request.json);
    if (request.html) html_.emplace(*request.html);
    if (request.csv) sink_ = &samples_.emplace(csv_.emplace(*request.csv).stream());
    if (!json_ && !html_) return;
    detailed_.emplace(path, suite,
                      InspectOptions{request.samples.value_or(samples_in_files), request.representation,
                                     html_.has_value(), request.records.limits});
  }

  /// `meant`, if given, is shown in place of the record.
  void add(const FoundRecord& found, std::uint64_t number, const RecordResult& result, const MeantRecord* meant) {
    const auto add_to = [&](Inspector& inspector) {
      return meant != nullptr ? inspector.add_as_meant(result, meant->found, meant->result)
                              : inspector.add(found, result);
    };
    add_to(brief_);
    if (detailed_) add_to(*detailed_);
    if (sink_ != nullptr) export_record_samples(meant != nullptr ? meant->found : found, number, options_, *sink_);
  }

  const Inspector& inspector() const { return brief_; }

  void finish(std::vector<std::string>& warnings) {
    if (detailed_ && json_) write_inspection_json(detailed_->inspection(), json_->stream());
    if (detailed_ && html_) write_inspection_html(detailed_->inspection(), html_->stream());
    each_file(&OutputFile::finish);
    const auto hold = hold_interrupts();
    each_file(&OutputFile::commit);
    if (samples_ && samples_->tables() == 0) warnings.emplace_back("no sample could be read, so the CSV is empty");
    if (samples_ && samples_->tables() > 1) {
      warnings.push_back(
          fmt::format("the CSV holds {} tables, one for each representation; --record and --representation choose one",
                      samples_->tables()));
    }
  }

 private:
  void each_file(void (OutputFile::*step)()) {
    for (std::optional<OutputFile>* file : {&json_, &csv_, &html_}) {
      if (*file) (**file.*step)();
    }
  }

  InspectOptions options_;
  Inspector brief_;
  std::optional<Inspector> detailed_;
  std::optional<OutputFile> json_, csv_, html_;
  std::optional<CsvWriter> samples_;
  SampleSink* sink_;
};

/// What keeps a report from replacing an input holds for these outputs too.
void guard_inspection_outputs(const InspectRequest& request, const Rulebook& book) {
  const Input& input = request.records.input;
  const std::vector<std::string> paths = input.bytes ? std::vector<std::string>() : std::vector{input.name};
  InputList files = list_input_files(paths, {});
  std::vector<std::string> also_read = book.user_files;
  also_read.push_back(request.records.parameters.file());
  ReportFiles({.json = request.outputs()}, also_read).keep_apart(files, paths);
}

}  // namespace

std::vector<std::string> InspectRequest::outputs() const {
  std::vector<std::string> paths;
  for (const std::optional<std::string>& output : {json, csv, html}) {
    if (output) paths.push_back(*output);
  }
  return paths;
}

InspectResult inspect(const InspectRequest& request) {
  const Input& input = request.records.input;
  const std::size_t wanted = request.records.number;
  const Rulebook book = load_rulebook(request.suite, record_vocabulary());
  refuse_folder(input, "inspect");
  guard_inspection_outputs(request, book);

  InspectResult out;
  InspectOutputs outputs(request, input.bytes ? input.name : input.file(), book.name);
  const auto checker = std::make_unique<RecordChecker>(
      book, CheckSettings{.fail_on = request.fail_on, .limits = request.records.limits});
  std::uint64_t records = 0;
  visit_records(request.records, [&](const FoundRecord& found) {
    if (++records != wanted && wanted != 0) return;
    const RecordResult result = checker->check(found);
    const MeantRecord* const meant =
        request.meant || request.alternative != 0 ? checker->meant(request.alternative) : nullptr;
    const std::string name = input.name_of(found.member);
    if (request.alternative != 0 && meant == nullptr)
      throw RunError(fmt::format("{} has no alternative {}", name, request.alternative));
    if (request.meant && meant == nullptr && result.verdict != Verdict::pass)
      out.warnings.push_back(name + " has no likely diagnosis, so it is shown as it is");
    if (meant != nullptr && request.alternative == 0 && !result.more().diagnosis.is_certain())
      out.warnings.push_back(name + " has no certain diagnosis, so its alternative 1 is shown");
    if (meant != nullptr && meant->explanation.scale_too_large)
      out.warnings.emplace_back(
          "a scale that was meant does not fit its field, so the greatest one is shown in its place");
    outputs.add(found, records, result, meant);
  });

  const Inspector& inspector = outputs.inspector();
  if (inspector.inspection().total == 0) {
    throw RunError(fmt::format("{} holds {}{}", input.name, count_of(records, "record"),
                               wanted == 0 ? "" : fmt::format(", so there is no record {}", wanted)));
  }
  if (inspector.most_representations() != 0 && request.representation > inspector.most_representations()) {
    throw RunError(fmt::format("{} has no representation {}; the last is {}", input.name, request.representation,
                               inspector.most_representations()));
  }
  outputs.finish(out.warnings);
  out.inspection = inspector.inspection();
  return out;
}

}  // namespace sigconform
