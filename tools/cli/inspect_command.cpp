#include <fmt/format.h>
#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/operations/inspect.h"
#include "reports/terminal/terminal_writer.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

struct InspectArguments : InspectRequest {
  RunOptions run;
};

int run_inspect(InspectArguments& arguments) {
  arguments.fail_on = arguments.run.fail_on;
  arguments.records.limits = arguments.run.limits;
  const InspectResult result = inspect(arguments);
  if (std::ranges::none_of(arguments.outputs(), is_standard_output)) {
    OutputFile out("-");
    write_inspection_text(result.inspection, wants_colour(), out.stream());
    out.commit();
  }
  for (const std::string& warning : result.warnings) spdlog::warn("{}", printable(warning));
  return exit_code_of(result.inspection.verdict);
}

}  // namespace

Command add_inspect_command(CLI::App& program) {
  const auto arguments = std::make_shared<InspectArguments>();
  CLI::App& command = *program.add_subcommand("inspect", "Show every field of a record, with its bytes and findings");
  command.add_option("file", arguments->records.input.name, "A record in any form, or - for standard input")
      ->required()
      ->type_name("FILE");
  add_suite_flag(command, arguments->suite);
  add_format_flags(command, arguments->records.format, arguments->records.parameters.name);
  const auto add_number = [&](const char* name, auto& number, const char* help, int least, int greatest) {
    command.add_option(name, number, help)->check(CLI::Range(least, greatest).description(""))->type_name("N");
  };
  constexpr int any = std::numeric_limits<int>::max();
  add_number("--samples", arguments->samples, "How many samples to list (default: 5 as text, else 1000)", 0, 100'000);
  add_number("--record", arguments->records.number, "Take only this record of several, from 1", 1, any);
  add_number("--representation", arguments->representation, "Show only this representation, from 1", 1, any);
  command.add_flag("--meant", arguments->meant, "Show the record that the encoder meant, if its mistakes are known");
  add_number("--alternative", arguments->alternative, "Show the record that this alternative of the diagnosis gives", 1,
             3);
  const auto add_output = [&](const char* name, std::optional<std::string>& path, const char* help) {
    command.add_option(name, path, help)->type_name("FILE")->group("Outputs beside the text (- is standard output)");
  };
  add_output("--html", arguments->html, "The fields linked to a hex dump, the signature, and each channel over time");
  add_output("--json", arguments->json, "The field tree and the findings");
  add_output("--csv", arguments->csv, "All samples or events, in real units");
  add_run_flags(command, arguments->run);
  command.remove_option(command.get_option("--jobs"));
  command.footer("Example:\n  sigconform inspect record.sdi --html record.html --csv samples.csv");
  return {&command, [arguments] { return run_inspect(*arguments); }};
}

}  // namespace sigconform
