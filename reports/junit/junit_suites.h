#pragma once

#include <array>
#include <deque>
#include <ostream>
#include <unordered_map>

#include "reports/junit/junit_case.h"

namespace sigconform {

/// The three suites of a JUnit file. Cases wait as XML text, since a suite's counts are written before them.
class JunitSuites {
 public:
  /// Numbers the name if another case has the same letters and digits: some servers ignore the rest.
  void add(std::size_t level, const JunitCase& junit_case);

  std::uint64_t count(JunitCase::State state) const;
  std::size_t bytes() const { return bytes_; }

  void write(const RunResult& run, std::ostream& out) const;

 private:
  struct Suite {
    std::deque<std::string> blocks;
    std::array<std::uint64_t, 4> states{};
  };

  std::string distinct_name(const std::string& name);

  std::array<Suite, 3> suites_;
  std::unordered_map<std::size_t, std::uint64_t> name_uses_;  ///< by hash: a clash only numbers a name needlessly
  std::size_t bytes_ = 0;
};

}  // namespace sigconform
