#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "engine/judge/expression.h"

namespace sigconform {

/// What is asked of every record, and answered for the whole run: is this true anywhere?
struct Question {
  std::size_t scope = 0;
  Expression holds;
  std::uint32_t formats = 0;
  std::uint32_t evidence = 0;  ///< it is asked only where these kinds are given
  bool by_member = false;      ///< it is answered for each named instance of its scope, and only by what is known
};

/// By question: not 0 if it was true somewhere, or could not be told. For one by member, bit i stands for member i.
using Sightings = std::vector<std::uint32_t>;

/// What a requirement is about, where a record may lack that (D19).
struct RequirementSubject {
  std::size_t question = 0;
  std::string words;  ///< as in "no record has ..."
};

/// Each channel that meets `needed` in some record must meet `met` in some record of the same format (D19).
struct Coverage {
  std::size_t needed = 0;
  std::size_t met = 0;
  std::string lacking;  ///< what is wrong with a channel that does not
};

}  // namespace sigconform
