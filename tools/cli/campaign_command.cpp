#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/campaign/campaign.h"
#include "tools/cli/program_flags.h"
#include "tools/cli/report_files.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

constexpr std::string_view usual_folder = "sigconform-reports";

struct CampaignArguments {
  std::string plan;
  RunOptions run;
  SupplierPrograms programs;
  ReportArguments reports;
};

int run_campaign(CampaignArguments& arguments) {
  ReportArguments& wanted = arguments.reports;
  const bool none_named = wanted.junit.empty() && wanted.xml.empty() && wanted.json.empty() && wanted.html.empty();
  if (wanted.folder.empty() && none_named) wanted.folder = usual_folder;
  arguments.run.extras = wanted.extras();
  arguments.run.progress = progress_on_terminal();
  const Delivery delivery(arguments.plan, arguments.run.limits);
  Campaign campaign(delivery, arguments.run);
  const ProgramCommands programs(arguments.programs);

  ReportFiles reports(wanted, campaign.own_files());
  campaign.take_stock(
      [&](InputList& files, const std::vector<std::string>& named) { reports.keep_apart(files, named); });
  reports.open();
  RunResult result = campaign.run(programs);
  result.campaign->junit_by_record = wanted.junit_cases == JunitCases::by_record;
  result.campaign->draws = wanted.draw;
  result.campaign->id = certificate_id(result);
  const int exit_code = reports.write(result);
  if (!wanted.folder.empty()) spdlog::info("the certificate and the reports are in {}", printable(wanted.folder));
  return exit_code;
}

}  // namespace

Command add_campaign_command(CLI::App& program) {
  const auto arguments = std::make_shared<CampaignArguments>();
  CLI::App& command = *program.add_subcommand("campaign", "Run a whole certification from a plan");
  command.add_option("plan", arguments->plan, "The plan, or a folder or an archive that holds it")
      ->required()
      ->type_name("PATH");
  command
      .add_option("-o,--out", arguments->reports.folder,
                  "Write the certificate and all reports into this folder (default, unless a report is named: " +
                      std::string(usual_folder) + ")")
      ->type_name("DIR");
  add_report_flags(command, arguments->reports);
  add_program_flags(command, arguments->programs);
  add_run_flags(command, arguments->run);
  command.footer("Example:\n  sigconform campaign plan.yaml --out reports-2026-03");
  return {&command, [arguments] { return run_campaign(*arguments); }};
}

}  // namespace sigconform
