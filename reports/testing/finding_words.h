#pragma once

#include "engine/result/record_result.h"

namespace sigconform {

struct GivenWording : Wording {
  FindingWords make_words() const override { return given; }

  FindingWords given;
};

/// Gives the finding words of its own, which may be changed until they are read.
inline FindingWords& reword(Finding& finding, FindingWords words) {
  const auto wording = std::make_shared<GivenWording>();
  wording->given = std::move(words);
  finding.words = SharedWords(wording);
  return wording->given;
}

inline FindingWords& reword(Finding& finding) { return reword(finding, *finding.words); }

inline SharedWords shared(FindingWords words) {
  Finding finding;
  reword(finding, std::move(words));
  return finding.words;
}

}  // namespace sigconform
