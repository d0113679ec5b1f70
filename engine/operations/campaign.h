#pragma once

#include "engine/operations/records.h"
#include "engine/probes/supplier_programs.h"
#include "reports/files/report_files.h"

namespace sigconform {

struct CampaignRequest {
  Input delivery;  ///< a plan, or a folder or an archive that holds it. Bytes in memory must be an archive
  RunOptions run;
  SupplierPrograms programs;
  ReportRequest reports;
};

struct CampaignResult {
  RunResult run;                ///< folder_reports() writes each report from it, also into memory
  std::string earlier_reports;  ///< the folder that now holds those that the run has replaced; may be empty
};

/// Runs a whole certification, and writes the reports that the request names.
CampaignResult run_campaign(const CampaignRequest& request);

}  // namespace sigconform
