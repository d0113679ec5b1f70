#pragma once

#include "engine/result/record_result.h"

namespace sigconform {

inline std::shared_ptr<const FindingWords> shared(FindingWords words) {
  return std::make_shared<const FindingWords>(std::move(words));
}

/// Gives the finding words of its own, which may be changed.
inline FindingWords& reword(Finding& finding) {
  const auto words = std::make_shared<FindingWords>(*finding.words);
  finding.words = words;
  return *words;
}

}  // namespace sigconform
