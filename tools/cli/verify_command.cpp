#include <CLI/CLI.hpp>

#include "engine/operations/verify.h"
#include "tools/cli/program_flags.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

int run_verify(VerifyRequest& request) {
  request.run.progress = progress_on_terminal();
  const Verification verification = verify(request);
  print(verification.text);
  return exit_code_of(verification.verdict);
}

}  // namespace

Command add_verify_command(CLI::App& program) {
  const auto arguments = std::make_shared<VerifyRequest>();
  CLI::App& command = *program.add_subcommand("verify", "Check that a campaign's reports belong to a delivery");
  command.add_option("folder", arguments->folder, "The folder that 'campaign' wrote")->required()->type_name("DIR");
  command
      .add_option("--plan", arguments->plan,
                  "The plan, or a folder or an archive that holds it. Without it, only the sums are checked")
      ->type_name("PATH");
  command.add_option("--baseline", arguments->baseline, "The baseline, if the campaign had one")->type_name("FILE");
  add_program_flags(command, arguments->programs);
  add_limit_flags(command, arguments->run.limits);
  command.footer(
      "Exit codes: 0 all agree, 1 something differs, 3 an input is missing or another version wrote the reports.\n\n"
      "Example:\n  sigconform verify reports-2026-03 --plan delivery.zip");
  return {&command, [arguments] { return run_verify(*arguments); }};
}

}  // namespace sigconform
