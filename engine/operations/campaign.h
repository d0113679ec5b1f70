#pragma once

#include "engine/probes/supplier_programs.h"
#include "reports/files/report_files.h"

namespace sigconform {

struct CampaignRequest {
  std::string plan;  ///< or a folder or an archive that holds it
  RunOptions run;
  SupplierPrograms programs;
  ReportRequest reports;
};

/// Runs a whole certification, and writes the reports that the request names.
RunResult run_campaign(const CampaignRequest& request);

}  // namespace sigconform
