#include <spdlog/spdlog.h>

#include <CLI/CLI.hpp>

#include "engine/base/text.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/os/paths.h"
#include "tools/cli/output_paths.h"
#include "tools/cli/program_flags.h"
#include "tools/cli/report_files.h"
#include "tools/cli/run_flags.h"
#include "tools/cli/terminal.h"

namespace sigconform {
namespace {

constexpr std::string_view usual_folder = "sigconform-reports";

struct CampaignArguments {
  std::string plan;
  std::string folder;
  RunOptions run;
  SupplierPrograms programs;
  ReportArguments reports;
};

void add_folder_reports(CampaignArguments& arguments) {
  ReportArguments& reports = arguments.reports;
  const bool none_named = reports.junit.empty() && reports.xml.empty() && reports.json.empty() && reports.html.empty();
  if (arguments.folder.empty() && none_named) arguments.folder = usual_folder;
  if (arguments.folder.empty()) return;
  reports.junit.push_back(path_within(arguments.folder, "junit.xml"));
  reports.xml.push_back(path_within(arguments.folder, "report.xml"));
  reports.json.push_back(path_within(arguments.folder, "report.json"));
  reports.html.push_back(path_within(arguments.folder, "report.html"));
}

int run_campaign(CampaignArguments& arguments) {
  const CampaignPlan plan = read_campaign_plan(arguments.plan, arguments.run.limits);
  const ProgramCommands programs(arguments.programs);
  add_folder_reports(arguments);
  RunOptions options = arguments.run;
  options.suite = plan.suite;
  options.statement = plan.statement;
  options.level = 3;
  options.certifies = true;
  options.unknown_wrappers_reason = plan.unknown_wrappers_reason;
  options.extras = arguments.reports.extras();
  options.progress = progress_on_terminal();
  Run run(options);

  std::vector<std::string> also_read = plan.files;
  also_read.insert(also_read.end(), run.book().user_files.begin(), run.book().user_files.end());
  ReportFiles reports(arguments.reports, also_read);
  std::vector<InputList> lists;
  for (const RecordSet& set : plan.sets)
    reports.keep_apart(lists.emplace_back(list_input_files(set.paths, set.selection)), set.paths);
  if (!arguments.folder.empty()) make_folder(arguments.folder);
  reports.open();

  for (std::size_t i = 0; i < plan.sets.size(); ++i) {
    run.begin_set(plan.sets[i]);
    run.check_files(std::move(lists[i]));
  }
  programs.test(std::nullopt, run);
  RunResult result = run.finish();
  result.laboratory = plan.laboratory;
  const int exit_code = reports.write(result);
  if (!arguments.folder.empty()) spdlog::info("the reports are in {}", printable(arguments.folder));
  return exit_code;
}

}  // namespace

Command add_campaign_command(CLI::App& program) {
  const auto arguments = std::make_shared<CampaignArguments>();
  CLI::App& command = *program.add_subcommand("campaign", "Run a whole certification from a plan");
  command.add_option("plan", arguments->plan, "The laboratory, the statement, and sets of records with their evidence")
      ->required()
      ->type_name("FILE");
  command
      .add_option("-o,--out", arguments->folder,
                  "Write all four reports into this folder (default, unless a report is named: " +
                      std::string(usual_folder) + ")")
      ->type_name("DIR");
  add_report_flags(command, arguments->reports);
  add_program_flags(command, arguments->programs);
  add_run_flags(command, arguments->run);
  command.footer("Example:\n  sigconform campaign plan.yaml --out reports-2026-03");
  return {&command, [arguments] { return run_campaign(*arguments); }};
}

}  // namespace sigconform
