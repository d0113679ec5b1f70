#pragma once

#include "engine/result/record_result.h"

namespace sigconform {

inline SharedWords shared(FindingWords words) { return std::make_shared<const FindingWords>(std::move(words)); }

/// Gives the finding words of its own, which the test may then change.
inline FindingWords& reword(Finding& finding, FindingWords words) {
  const auto own = std::make_shared<FindingWords>(std::move(words));
  finding.words = own;
  return *own;
}

inline FindingWords& reword(Finding& finding) { return reword(finding, *finding.words); }

}  // namespace sigconform
