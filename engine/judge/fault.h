#pragma once

#include <string>

#include "engine/judge/rulebook.h"

namespace sigconform {

/// A check that failed, put into words.
struct Fault {
  std::uint32_t rule = 0;  ///< index into Rulebook::rules
  std::string field;
  Location location;
  std::array<std::optional<std::size_t>, max_scopes> place;  ///< the instance of each scope that it lies in
  std::uint64_t count = 1;
  std::string expected;
  std::string actual;
  std::string message;
  std::string hint;
  std::vector<std::size_t> broken;  ///< requirements that its cause breaks, beyond those that the rule cites
};

/// The first value of a series that failed.
struct Offender {
  std::size_t index = 0;
  double value = 0;
  std::uint64_t count = 0;
};

/// Describes a check that has just failed in `context`. For a comparison, `intervals` are its resolved operand.
Fault describe_fault(const Rulebook& book, std::uint32_t rule, const CheckGroup& group, const Check& check,
                     Context context, const std::vector<Interval>& intervals, const Offender& offender);

}  // namespace sigconform
