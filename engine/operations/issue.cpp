#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/campaign/campaign_plan.h"
#include "engine/operations/verify.h"
#include "reports/files/report_files.h"
#include "reports/verification/stored_campaign.h"

namespace sigconform {
namespace {

void fill_in(std::string& detail, const std::string& wanted, std::string_view what) {
  const std::string text = valid_utf8(trim(wanted));
  if (text.empty()) return;
  if (!detail.empty() && detail != text) {
    throw RunError(
        fmt::format("the certificate already gives '{}' as {}. To amend it, name it under 'supersedes' in "
                    "the plan, and run the campaign again",
                    detail, what));
  }
  detail = text;
}

}  // namespace

IssueResult issue(const IssueRequest& request) {
  if (!request.delivery.is_given())
    throw RunError("a certificate is verified before it is issued; name its delivery with --plan");
  VerifyResult verified = verify(request);
  IssueResult result{std::move(verified.verification)};
  if (result.verification.verdict() != Verdict::pass) return result;
  if (!verified.run) {
    throw RunError(
        "another version of sigconform wrote these reports, so this one cannot add to them; run the "
        "campaign again, and issue the new certificate");
  }
  result.folder = request.folder.empty() ? verified.folder : request.folder;
  if (result.folder.empty()) throw RunError("the reports are in an archive; name a folder for the new ones with --out");

  RunResult& run = result.run.emplace(std::move(*verified.run));
  Particulars& details = run.campaign->particulars;
  fill_in(details.issued, request.date.empty() && details.issued.empty() ? verified.today : request.date,
          "its date of issue");
  fill_in(details.authoriser, request.signer, "its signer");
  fill_in(details.authoriser_role, request.role, "its signer's role");
  if (const auto mistake = date_mistake(details, run.started.substr(0, run.started.find('T'))))
    throw RunError(*mistake);
  if (details.authoriser.empty() && !trim(request.role).empty())
    throw RunError("--role is that of the signer; name that person with --signer");
  if (std::stoi(details.issued) > std::stoi(verified.today) + 1)
    throw RunError(details.issued + " is too far in the future to be the date of issue");
  run.campaign->id = certificate_id(run);

  ReportFiles reports({.folder = result.folder}, {});
  reports.open();
  reports.write(run);
  result.earlier_reports = reports.earlier_reports();
  return result;
}

}  // namespace sigconform
