#pragma once

#include <string>
#include <vector>

#include "engine/run/run.h"

namespace sigconform {

/// Commands with {source} and {record} in them. They come from the command line alone, never from a file.
struct SupplierPrograms {
  std::vector<std::string> encoders;
  std::vector<std::string> readers;
  double time_limit = 10;  ///< seconds

  bool empty() const { return encoders.empty() && readers.empty(); }
};

/// Adds a set to the run for each program. A reader gets the corpus in `format`, or else in the statement's formats, or
/// else in all. Throws RunError for a command that is malformed or cannot be started.
void test_supplier_programs(const SupplierPrograms& programs, std::optional<Format> format, Run& run);

}  // namespace sigconform
