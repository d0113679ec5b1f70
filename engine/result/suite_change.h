#pragma once

#include <string>

namespace sigconform {

/// Something that was done otherwise than the shipped suite does it.
struct SuiteChange {
  std::string rule;    ///< the ids of the rules or requirements concerned; empty for a tolerance
  std::string change;  ///< "left out", "severity warning", "line_length 25 (was 20)"
  std::string reason;
};

}  // namespace sigconform
