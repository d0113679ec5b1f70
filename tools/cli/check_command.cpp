#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "tools/cli/pen_data_flags.h"
#include "tools/cli/program_flags.h"
#include "tools/cli/report_files.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

struct CheckArguments {
  RunOptions run;
  RecordSet set;
  std::optional<std::string> source;
  PenDataOptions pen_data;
  std::optional<std::string> statement;
  SupplierPrograms programs;
  ReportArguments reports;
};

/// Returns the files that it read.
std::vector<std::string> read_evidence(CheckArguments& arguments) {
  const PenDataOptions& pen_data = arguments.pen_data;
  if (!arguments.source && (pen_data.rate || !(pen_data.columns + pen_data.units).empty())) {
    throw RunError("--columns, --units and --rate describe the pen data of --source, which is not given");
  }
  if (arguments.run.level.value_or(3) < 3 && (arguments.source || arguments.set.stimulus)) {
    spdlog::warn("--level {} leaves the evidence for level 3 unused", *arguments.run.level);
  }
  std::vector<std::string> files;
  if (arguments.source) files = arguments.set.read_source(*arguments.source, pen_data, arguments.run.limits);
  if (arguments.set.source) {
    for (const std::string& note : arguments.set.source->notes) spdlog::info("{}", printable(note));
  }
  if (arguments.statement) {
    arguments.run.statement = std::make_shared<const Statement>(read_statement(*arguments.statement));
    files.push_back(*arguments.statement);
  }
  return files;
}

int check(CheckArguments& arguments) {
  const RecordSet& set = arguments.set;
  if (set.paths.empty() && arguments.programs.empty()) {
    throw RunError("name a file, a folder or an archive to check, or - for standard input");
  }
  const ProgramCommands programs(arguments.programs);
  std::vector<std::string> also_read = read_evidence(arguments);
  arguments.run.extras = arguments.reports.extras();
  arguments.run.progress = progress_on_terminal();
  // The program ends after this command. To free the rules and the findings would only take time.
  static Run& run = *new Run(arguments.run);

  also_read.insert(also_read.end(), run.book().user_files.begin(), run.book().user_files.end());
  also_read.push_back(set.parameters_path);
  ReportFiles reports(arguments.reports, also_read);
  InputList files = list_input_files(set.paths, set.selection, run.threads());
  reports.keep_apart(files, set.paths);
  reports.open();
  if (!set.paths.empty()) {
    run.begin_set(set);
    run.check_files(std::move(files));
  }
  programs.test(set.format, run);
  static RunResult& result = *new RunResult(run.finish());
  return reports.write(result, run.threads());
}

void add_evidence_flags(CLI::App& command, CheckArguments& arguments) {
  const std::string group = "Evidence for level 3";
  const auto set_stimulus = [&arguments](const std::string& name) { arguments.set.stimulus = stimulus_named(name); };
  command
      .add_option_function<std::string>("--stimulus", set_stimulus,
                                        "The movement that the records hold; see 'sigconform sheet'")
      ->transform(CLI::IsMember(stimulus_names(), CLI::ignore_case).description(""))
      ->type_name("lines|circle|still")
      ->group(group);
  command
      .add_option("--source", arguments.source,
                  "The pen data that the records were made from: one file, or a folder with a file for each record")
      ->type_name("PATH")
      ->group(group);
  add_pen_data_flags(command, arguments.pen_data);
  const auto set_rate = [&arguments](const std::string& text) {
    arguments.pen_data.rate = parse_rate(text);
    if (!arguments.pen_data.rate)
      throw CLI::ValidationError("--rate", "'" + text + "' is not a number of samples per second");
  };
  command
      .add_option_function<std::string>("--rate", set_rate,
                                        "The number of samples per second, for pen data that has no times")
      ->type_name("HZ");
  for (const char* name : {"--columns", "--units", "--rate"}) command.get_option(name)->group(group);
  command.add_option("--statement", arguments.statement, "The supplier's conformance statement")
      ->type_name("FILE")
      ->group(group);
}

}  // namespace

Command add_check_command(CLI::App& program) {
  const auto arguments = std::make_shared<CheckArguments>();
  CLI::App& command = *program.add_subcommand("check", "Test records, and write reports");
  command.add_option("paths", arguments->set.paths, "Files, folders, archives, or - for standard input")
      ->type_name("PATH");
  add_suite_flag(command, arguments->run.suite);
  command.add_option("--level", arguments->run.level, "The highest level to run (default: 2, or 3 with evidence)")
      ->check(CLI::Range(1, 3).description(""))
      ->type_name("1|2|3");
  add_format_flags(command, arguments->set.format, arguments->set.parameters_path);
  add_selection_flags(command, arguments->set.selection);
  add_report_flags(command, arguments->reports);
  add_evidence_flags(command, *arguments);
  add_program_flags(command, arguments->programs);
  add_run_flags(command, arguments->run);
  command.footer("Example:\n  sigconform check records/ --junit junit.xml --html report.html");
  return {&command, [arguments] { return check(*arguments); }};
}

}  // namespace sigconform
