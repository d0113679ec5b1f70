#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/operations/verify.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

int show_verification(const Verification& verification) {
  print(verification.text());
  return exit_code_of(verification.verdict());
}

int run_verify(VerifyRequest& request) {
  request.run.progress = progress_on_terminal();
  return show_verification(verify(request).verification);
}

int run_issue(IssueRequest& request) {
  request.run.progress = progress_on_terminal();
  const IssueResult result = issue(request);
  const int exit_code = show_verification(result.verification);
  if (!result.run) return exit_code;
  const CampaignInfo& issued = result.run->campaign.value();
  print(printable(fmt::format("It is issued on {} as certificate {}, in {}.", issued.particulars.issued, issued.id,
                              result.folder)) +
        "\n");
  if (!result.earlier_reports.empty())
    print("The earlier reports are now in " + printable(result.earlier_reports) + ".\n");
  return exit_code;
}

void add_verify_flags(CLI::App& command, VerifyRequest& request) {
  command.add_option("reports", request.reports.name, "The folder that 'campaign' wrote, or an archive that holds it")
      ->required()
      ->type_name("PATH");
  command.add_option("--plan", request.delivery.name, "The plan, or a folder or an archive that holds it")
      ->type_name("PATH");
  command.add_option("--baseline", request.baseline, "The baseline, if the campaign had one")->type_name("FILE");
  add_program_flags(command, request.programs);
  add_limit_flags(command, request.run.limits);
}

}  // namespace

Command add_verify_command(CLI::App& program) {
  const auto request = std::make_shared<VerifyRequest>();
  CLI::App& command = *program.add_subcommand("verify", "Check that a campaign's reports belong to a delivery");
  add_verify_flags(command, *request);
  command.footer(
      "Without --plan, only the sums are checked.\n"
      "Exit codes: 0 all agree, 1 something differs, 3 an input is missing or today's rules decide otherwise.\n\n"
      "Example:\n  sigconform verify reports-2026-03 --plan delivery.zip");
  return {&command, [request] { return run_verify(*request); }};
}

Command add_issue_command(CLI::App& program) {
  const auto request = std::make_shared<IssueRequest>();
  CLI::App& command = *program.add_subcommand("issue", "Add the date of issue and the signer to a certificate");
  add_verify_flags(command, *request);
  command.add_option("--date", request->date, "The date of issue, as 2026-03-20 (default: today)")->type_name("DATE");
  command.add_option("--signer", request->signer, "The person who authorises the certificate")->type_name("NAME");
  command.add_option("--role", request->role, "That person's role")->type_name("TEXT");
  command.add_option("-o,--out", request->folder, "Write the reports into this folder (default: where they are)")
      ->type_name("DIR");
  command.footer(
      "It verifies the reports first, and has the exit codes of 'verify'.\n\n"
      "Example:\n  sigconform issue reports-2026-03 --plan delivery.zip --signer 'A. Example' --role 'Head of "
      "testing'");
  return {&command, [request] { return run_issue(*request); }};
}

}  // namespace sigconform
