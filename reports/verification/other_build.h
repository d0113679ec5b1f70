#pragma once

#include <string>

#include "reports/verification/page_text.h"
#include "reports/verification/stored_campaign.h"
#include "reports/verification/verification.h"

// Reports that another version or commit wrote cannot be made again byte for byte. Their JSON report is held against
// a new run, and the other reports against that JSON report.
namespace sigconform {

struct ReportTexts {
  std::string certificate;
  std::string junit;
  std::string html;
  std::string json;
  std::string xml;
};

/// Whether the five reports say the same as each other. It needs no delivery.
void compare_with_each_other(const ReportTexts& reports, Verification& result);

/// The new reports are those of the same campaign on the same files, with the time and the id of the stored ones.
void compare_with_new_run(const ReportTexts& reports, const std::string& new_json, const std::string& new_certificate,
                          Verification& result);

/// Release 1.0.0 wrote no certificate and no sums, but its JSON report has the hash and the verdict of each record.
void compare_records_alone(const std::string& json, const std::string& new_json, Verification& result);

namespace release_1_1 {
/// The first thing that the certificate says otherwise than that release would; empty if there is none.
std::string certificate_difference(const StoredJson& report, const PageText& page);
}  // namespace release_1_1

}  // namespace sigconform
