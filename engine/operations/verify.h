#pragma once

#include <string>

#include "engine/probes/supplier_programs.h"

namespace sigconform {

struct VerifyRequest {
  std::string folder;
  std::string plan;  ///< empty to check the sums alone
  std::string baseline;
  RunOptions run;
  SupplierPrograms programs;
};

struct Verification {
  Verdict verdict = Verdict::pass;  ///< fail if anything differs; else inconclusive if anything is missing
  std::string text;
};

/// Holds a campaign's folder against its sums, and then against the delivery and a new run. Nothing is written, and
/// no program is run unless the request names it.
Verification verify(const VerifyRequest& request);

}  // namespace sigconform
