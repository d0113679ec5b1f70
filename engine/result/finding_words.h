#pragma once

#include <memory>
#include <string>
#include <vector>

namespace sigconform {

/// All the text of a finding.
struct FindingWords {
  std::string id;
  std::vector<std::string> requirements;  ///< those of the record's format
  std::string clause;
  std::string field;  ///< its name in the tables; may be empty
  std::string expected;
  std::string actual;
  std::string message;  ///< in plain words, without the place and the count
  std::string hint;     ///< may be empty

  bool operator==(const FindingWords&) const = default;
};

/// One encoder repeats its faults, so many findings share their words.
using SharedWords = std::shared_ptr<const FindingWords>;

}  // namespace sigconform
