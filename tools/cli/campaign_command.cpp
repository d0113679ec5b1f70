#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/operations/campaign.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

constexpr std::string_view usual_folder = "sigconform-reports";

struct CampaignArguments : CampaignRequest {
  TerminalStyle style;
};

int run_campaign_command(CampaignArguments& arguments) {
  ReportRequest& wanted = arguments.reports;
  const bool none_named = wanted.junit.empty() && wanted.xml.empty() && wanted.json.empty() && wanted.html.empty();
  if (wanted.folder.empty() && none_named) wanted.folder = usual_folder;
  arguments.run.progress = progress_on_terminal();
  const CampaignResult result = run_campaign(arguments);
  if (!result.earlier_reports.empty())
    spdlog::info("the earlier reports are now in {}", printable(result.earlier_reports));
  const std::string& superseded = result.run.campaign.value().particulars.supersedes;
  if (!result.earlier_reports.empty() && result.earlier_reports.find(superseded) == std::string::npos) {
    spdlog::warn("the plan supersedes {}, but the folder held another certificate", printable(superseded));
  }
  const int exit_code = show_run(result.run, wanted, arguments.style);
  if (!wanted.folder.empty()) spdlog::info("the certificate and the reports are in {}", printable(wanted.folder));
  return exit_code;
}

}  // namespace

Command add_campaign_command(CLI::App& program) {
  const auto arguments = std::make_shared<CampaignArguments>();
  CLI::App& command = *program.add_subcommand("campaign", "Run a whole certification from a plan");
  command.add_option("plan", arguments->delivery.name, "The plan, or a folder or an archive that holds it")
      ->required()
      ->type_name("PATH");
  command
      .add_option("-o,--out", arguments->reports.folder,
                  "Write the certificate and all reports into this folder (default, unless a report is named: " +
                      std::string(usual_folder) + ")")
      ->type_name("DIR");
  command.add_option("--level", arguments->run.level, "The highest level to certify (default: that of the plan, or 3)")
      ->check(CLI::Range(1, 3).description(""))
      ->type_name("1|2|3");
  add_report_flags(command, arguments->reports, arguments->style);
  add_program_flags(command, arguments->programs);
  add_run_flags(command, arguments->run);
  command.footer("Example:\n  sigconform campaign plan.yaml --out reports-2026-03");
  return {&command, [arguments] { return run_campaign_command(*arguments); }};
}

}  // namespace sigconform
