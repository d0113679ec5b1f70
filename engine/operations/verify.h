#pragma once

#include <optional>
#include <string>

#include "engine/operations/records.h"
#include "engine/probes/supplier_programs.h"
#include "reports/verification/verification.h"

namespace sigconform {

struct VerifyRequest {
  Input reports;   ///< the folder that `campaign` wrote, or a folder or an archive that holds it
  Input delivery;  ///< a plan, or a folder or an archive that holds it. Without it, the sums alone are checked
  std::string baseline;
  RunOptions run;
  SupplierPrograms programs;
};

struct VerifyResult {
  Verification verification;
  std::string folder;            ///< where the reports were found; empty if that was in an archive
  std::optional<RunResult> run;  ///< if this build wrote them: the result from which they come out byte for byte
  std::string today;             ///< with `run`, as 2026-03-14
};

/// Holds a campaign's reports against their sums, and then against the delivery and a new run. Nothing is written, and
/// no program is run unless the request names it. Bytes in memory must be an archive.
VerifyResult verify(const VerifyRequest& request);

struct IssueRequest : VerifyRequest {
  std::string date;  ///< if neither this nor the plan gives one, it is today
  std::string signer;
  std::string role;
  std::string folder;  ///< for the new reports; by default that of the old ones
};

struct IssueResult {
  Verification verification;     ///< nothing is issued unless it passes
  std::optional<RunResult> run;  ///< with the new id
  std::string folder;
  std::string earlier_reports;  ///< the folder that now holds those that were replaced; may be empty
};

/// Verifies the reports, and writes them again with a date of issue and a signer. Throws RunError if those cannot be
/// added.
IssueResult issue(const IssueRequest& request);

}  // namespace sigconform
