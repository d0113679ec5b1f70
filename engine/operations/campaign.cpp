#include "engine/operations/campaign.h"

#include "engine/campaign/campaign.h"
#include "reports/files/report_folder.h"
#include "reports/verification/stored_campaign.h"

namespace sigconform {

CampaignResult run_campaign(const CampaignRequest& request) {
  const ReportRequest& wanted = request.reports;
  const Input& given = request.delivery;
  mark_unfinished(wanted, {given.file()});
  RunOptions options = request.run;
  // All that a folder's reports need, since the caller may write them later.
  options.extras = {.hashes = true, .excerpts = true, .signatures = wanted.draw, .hashes_with_findings = true};
  const Delivery delivery =
      given.bytes ? Delivery(given.name, *given.bytes, options.limits) : Delivery(given.name, options.limits);
  Campaign campaign(delivery, options);
  const ProgramCommands programs(request.programs);

  ReportFiles reports(wanted, campaign.own_files());
  campaign.take_stock([&](InputList& files, const std::vector<std::string>& named) {
    take_out_of_folders(files, saved_reports_in(files, options.limits));
    reports.keep_apart(files, named);
  });
  reports.open();
  CampaignResult result{campaign.run(programs)};
  CampaignInfo& info = result.run.campaign.value();
  info.junit_by_record = wanted.junit_cases == JunitCases::by_record;
  info.draws = wanted.draw;
  info.id = certificate_id(result.run);
  reports.write(result.run);
  result.earlier_reports = reports.earlier_reports();
  return result;
}

}  // namespace sigconform
