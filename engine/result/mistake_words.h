#pragma once

#include <string>
#include <vector>

namespace sigconform {

/// One entry of assertions/mistakes.yaml.
struct MistakeWords {
  struct Clause {
    std::string format;
    std::string number;
  };

  std::string id;
  std::string title;            ///< what the encoder does
  std::string wanted;           ///< what the standard wants, in whole sentences
  std::string repair;           ///< what a repair has changed
  std::vector<Clause> clauses;  ///< one for each format in which it can be made; none for an edit without a name
  std::size_t number = 0;       ///< its place in the catalogue, which is below 64

  std::string_view clause_in(std::string_view format) const {
    for (const Clause& clause : clauses) {
      if (clause.format == format) return clause.number;
    }
    return {};
  }
};

}  // namespace sigconform
