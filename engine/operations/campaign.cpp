#include "engine/operations/campaign.h"

#include "engine/campaign/campaign.h"

namespace sigconform {

RunResult run_campaign(const CampaignRequest& request) {
  const ReportRequest& wanted = request.reports;
  mark_unfinished(wanted, {request.plan});
  RunOptions options = request.run;
  options.extras = wanted.extras(options.extras);
  const Delivery delivery(request.plan, options.limits);
  Campaign campaign(delivery, options);
  const ProgramCommands programs(request.programs);

  ReportFiles reports(wanted, campaign.own_files());
  campaign.take_stock(
      [&](InputList& files, const std::vector<std::string>& named) { reports.keep_apart(files, named); });
  reports.open();
  RunResult result = campaign.run(programs);
  result.campaign->junit_by_record = wanted.junit_cases == JunitCases::by_record;
  result.campaign->draws = wanted.draw;
  result.campaign->id = certificate_id(result);
  reports.write(result);
  return result;
}

}  // namespace sigconform
