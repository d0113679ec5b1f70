#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

struct CheckArguments : CheckRequest {
  TerminalStyle style;
};

int run_check(CheckArguments& arguments) {
  arguments.run.progress = progress_on_terminal();
  const CheckResult result = check(arguments);
  for (const std::string& warning : result.warnings) spdlog::warn("{}", printable(warning));
  for (const std::string& note : result.notes) spdlog::info("{}", printable(note));
  return show_run(result.run, arguments.reports, arguments.style);
}

void add_evidence_flags(CLI::App& command, EvidenceRequest& evidence) {
  const auto set_stimulus = [&evidence](const std::string& name) { evidence.stimulus = stimulus_named(name); };
  command
      .add_option_function<std::string>("--stimulus", set_stimulus,
                                        "The movement that the records hold; see 'sigconform sheet'")
      ->transform(CLI::IsMember(stimulus_names(), CLI::ignore_case).description(""))
      ->type_name("lines|circle|still");
  add_source_flags(command, evidence,
                   "The pen data that the records were made from: one file, or a folder with a file for each record");
  add_pen_data_flags(command, evidence.pen_data);
  const auto set_rate = [&evidence](const std::string& text) {
    evidence.pen_data.rate = parse_rate(text);
    if (!evidence.pen_data.rate)
      throw CLI::ValidationError("--rate", "'" + text + "' is not a number of samples per second");
  };
  command
      .add_option_function<std::string>("--rate", set_rate,
                                        "The number of samples per second, for pen data that has no times")
      ->type_name("HZ");
  for (const char* name : {"--stimulus", "--source", "--statement", "--columns", "--units", "--rate"})
    command.get_option(name)->group("Evidence for level 3");
}

}  // namespace

Command add_check_command(CLI::App& program) {
  const auto arguments = std::make_shared<CheckArguments>();
  CLI::App& command = *program.add_subcommand("check", "Test records, and write reports");
  command.add_option("paths", arguments->paths, "Files, folders, archives, or - for standard input")->type_name("PATH");
  add_suite_flag(command, arguments->run.suite);
  command.add_option("--level", arguments->run.level, "The highest level to run (default: 2, or 3 with evidence)")
      ->check(CLI::Range(1, 3).description(""))
      ->type_name("1|2|3");
  add_format_flags(command, arguments->format, arguments->parameters.name);
  add_selection_flags(command, arguments->selection);
  add_report_flags(command, arguments->reports, arguments->style);
  add_evidence_flags(command, arguments->evidence);
  add_program_flags(command, arguments->programs);
  add_run_flags(command, arguments->run);
  command.footer("Example:\n  sigconform check records/ --junit junit.xml --html report.html");
  return {&command, [arguments] { return run_check(*arguments); }};
}

}  // namespace sigconform
