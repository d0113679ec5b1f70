#include "engine/operations/verify.h"

#include <gmock/gmock.h>

#include "engine/base/read_file.h"
#include "engine/operations/campaign.h"
#include "reports/files/report_folder.h"

namespace sigconform {
namespace {

TEST(Verify, TakesTheReportsAndTheDeliveryFromMemory) {
  const Bytes both = read_file("tools/dev/tests/released/1.1.0/more.tar.xz", std::size_t{1} << 20U);
  const VerifyResult result = verify({.reports = {"both.tar.xz", both}, .delivery = {"both.tar.xz", both}});
  EXPECT_EQ(result.verification.verdict(), Verdict::pass) << result.verification.text();
  EXPECT_THAT(result.verification.text(), testing::HasSubstr("Its verdict is: fail"));
}

TEST(Campaign, TakesADeliveryFromMemoryAndGivesItsCertificate) {
  const Bytes delivery = read_file("tools/dev/tests/released/1.1.0/more.tar.xz", std::size_t{1} << 20U);
  const RunResult run = run_campaign({.delivery = {"sent.tar.xz", delivery}}).run;
  EXPECT_THAT(run.records.front().path(), testing::StartsWith("sent.tar.xz!delivery/writing/"));
  EXPECT_THAT(report_text(certificate_name, run), testing::HasSubstr("<title>Certificate SC-"));
}

}  // namespace
}  // namespace sigconform
