#pragma once

#include <set>
#include <string>
#include <vector>

#include "engine/input/record_finder.h"
#include "engine/statement/statement.h"

namespace sigconform {

/// What sample records show of the product that wrote them.
struct Survey {
  std::size_t records = 0;
  Capabilities seen;
  std::array<DeviceRanges, all_formats.size()> ranges;
  std::array<std::set<std::string>, all_formats.size()> features;  ///< by the names of requirements' `claim`
  std::vector<std::string> passed_over;                            ///< each file that is no record, and why
};

Survey survey_records(const InputList& files, const InputOptions& options);

}  // namespace sigconform
