#include <fmt/format.h>
#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/inspect/inspector.h"
#include "engine/os/file.h"
#include "engine/os/interrupts.h"
#include "engine/run/diagnoser.h"
#include "reports/csv/csv_writer.h"
#include "reports/html/inspection_page.h"
#include "reports/json/inspection_json.h"
#include "reports/terminal/inspection_text.h"
#include "tools/cli/output_paths.h"
#include "tools/cli/report_files.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

constexpr std::size_t samples_as_text = 5;
constexpr std::size_t samples_in_files = 1000;

struct InspectArguments {
  std::string path;
  RunOptions run;
  std::optional<Format> format;
  std::string parameters_path;
  std::optional<std::string> json, csv, html;
  std::optional<std::size_t> samples;
  std::uint64_t record = 0;
  std::uint32_t representation = 0;
  bool meant = false;

  /// Without the part that a path such as "batch.zip!1.bin" names.
  std::string file() const { return path.substr(0, size_of_file_path(path)); }

  std::vector<std::string> outputs() const {
    std::vector<std::string> paths;
    for (const std::optional<std::string>& output : {json, csv, html}) {
      if (output) paths.push_back(*output);
    }
    return paths;
  }
};

/// The outputs of one inspection, which are fed record by record and appear together.
class InspectOutputs {
 public:
  InspectOutputs(const InspectArguments& arguments, const std::string& suite)
      : options_{arguments.samples.value_or(samples_as_text), arguments.representation, false, arguments.run.limits},
        brief_(arguments.file(), suite, options_) {
    if (arguments.json) json_.emplace(*arguments.json);
    if (arguments.html) html_.emplace(*arguments.html);
    if (arguments.csv) samples_.emplace(csv_.emplace(*arguments.csv).stream());
    for (const std::string& path : arguments.outputs()) text_ = text_ && !is_standard_output(path);
    if (!json_ && !html_) return;
    detailed_.emplace(arguments.file(), suite,
                      InspectOptions{arguments.samples.value_or(samples_in_files), arguments.representation,
                                     html_.has_value(), arguments.run.limits});
  }

  /// `meant`, if given, is shown in place of the record.
  void add(const FoundRecord& found, std::uint64_t number, const RecordResult& result, const MeantRecord* meant) {
    const auto add_to = [&](Inspector& inspector) {
      return meant != nullptr ? inspector.add_as_meant(result, meant->found, meant->result)
                              : inspector.add(found, result);
    };
    add_to(brief_);
    if (detailed_) add_to(*detailed_);
    if (samples_) export_record_samples(meant != nullptr ? meant->found : found, number, options_, *samples_);
  }

  const Inspector& inspector() const { return brief_; }

  void finish() {
    if (detailed_ && json_) write_inspection_json(detailed_->inspection(), json_->stream());
    if (detailed_ && html_) write_inspection_html(detailed_->inspection(), html_->stream());
    each_file(&OutputFile::finish);
    if (text_) {
      OutputFile out("-");
      write_inspection_text(brief_.inspection(), wants_colour(), out.stream());
      out.commit();
    }
    commit();
    if (samples_ && samples_->tables() == 0) spdlog::warn("no sample could be read, so the CSV is empty");
    if (samples_ && samples_->tables() > 1) {
      spdlog::warn("the CSV holds {} tables, one for each representation; --record and --representation choose one",
                   samples_->tables());
    }
  }

 private:
  void commit() {
    const auto hold = hold_interrupts();
    each_file(&OutputFile::commit);
  }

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
  bool text_ = true;
};

InputList file_to_inspect(const InspectArguments& arguments, const Rulebook& book) {
  if (arguments.path != "-" && file_status(arguments.path).is(FileKind::folder)) {
    throw RunError(arguments.path + " is a folder; inspect takes one file, and 'sigconform check' takes folders");
  }
  InputList input = list_input_files({arguments.path}, {});
  std::vector<std::string> also_read = book.user_files;
  also_read.push_back(arguments.parameters_path);
  // What keeps a report from replacing an input holds for these outputs too.
  ReportFiles({.json = arguments.outputs()}, also_read).keep_apart(input, {arguments.path});
  return input;
}

int inspect_file(const InspectArguments& arguments) {
  const Limits& limits = arguments.run.limits;
  const Rulebook book = load_rulebook(arguments.run.suite, record_vocabulary());
  const InputList input = file_to_inspect(arguments, book);
  InputOptions options{.format = arguments.format, .limits = limits};
  if (!arguments.parameters_path.empty()) options.parameters = read_parameters_file(arguments.parameters_path, limits);

  InspectOutputs outputs(arguments, book.name);
  const auto checker =
      std::make_unique<RecordChecker>(book, CheckSettings{.fail_on = arguments.run.fail_on, .limits = limits});
  std::uint64_t records = 0;
  RecordFinder(options).find_in_file(input.files.at(0), [&](const FoundRecord& found) {
    ++records;
    if (arguments.record != 0 && arguments.record != records) return;
    const RecordResult result = checker->check(found);
    if (arguments.meant && checker->meant() == nullptr && result.verdict != Verdict::pass) {
      spdlog::warn("{} has no certain diagnosis, so it is shown as it is", printable(arguments.path + found.member));
    }
    if (arguments.meant && checker->meant() != nullptr && checker->meant()->explanation.scale_too_large) {
      spdlog::warn("a scale that was meant does not fit its field, so the greatest one is shown in its place");
    }
    outputs.add(found, records, result, arguments.meant ? checker->meant() : nullptr);
  });

  const Inspector& inspector = outputs.inspector();
  if (inspector.inspection().total == 0) {
    throw RunError(
        fmt::format("{} holds {}{}", arguments.path, count_of(records, "record"),
                    arguments.record == 0 ? "" : fmt::format(", so there is no record {}", arguments.record)));
  }
  if (inspector.most_representations() != 0 && arguments.representation > inspector.most_representations()) {
    throw RunError(fmt::format("{} has no representation {}; the last is {}", arguments.path, arguments.representation,
                               inspector.most_representations()));
  }
  outputs.finish();
  return exit_code_of(inspector.inspection().verdict);
}

}  // namespace

Command add_inspect_command(CLI::App& program) {
  const auto arguments = std::make_shared<InspectArguments>();
  CLI::App& command = *program.add_subcommand("inspect", "Show every field of a record, with its bytes and findings");
  command.add_option("file", arguments->path, "A record in any form, or - for standard input")
      ->required()
      ->type_name("FILE");
  add_suite_flag(command, arguments->run.suite);
  add_format_flags(command, arguments->format, arguments->parameters_path);
  const auto add_number = [&](const char* name, auto& number, const char* help, int least, int greatest) {
    command.add_option(name, number, help)->check(CLI::Range(least, greatest).description(""))->type_name("N");
  };
  constexpr int any = std::numeric_limits<int>::max();
  add_number("--samples", arguments->samples, "How many samples to list (default: 5 as text, else 1000)", 0, 100'000);
  add_number("--record", arguments->record, "Take only this record of several, from 1", 1, any);
  add_number("--representation", arguments->representation, "Show only this representation, from 1", 1, any);
  command.add_flag("--meant", arguments->meant, "Show the record that the encoder meant, if its mistakes are known");
  const auto add_output = [&](const char* name, std::optional<std::string>& path, const char* help) {
    command.add_option(name, path, help)->type_name("FILE")->group("Outputs beside the text (- is standard output)");
  };
  add_output("--html", arguments->html, "The fields linked to a hex dump, the signature, and each channel over time");
  add_output("--json", arguments->json, "The field tree and the findings");
  add_output("--csv", arguments->csv, "All samples or events, in real units");
  add_run_flags(command, arguments->run);
  command.remove_option(command.get_option("--jobs"));
  command.footer("Example:\n  sigconform inspect record.sdi --html record.html --csv samples.csv");
  return {&command, [arguments] { return inspect_file(*arguments); }};
}

}  // namespace sigconform
