#pragma once

/// Checks signature records in memory, for instance in an encoder's own tests:
///
///     const sigconform::Checker checker;
///     const sigconform::Report report = checker.check(bytes);
///     EXPECT_TRUE(report.passed()) << report;
///
/// With CMake: find_package(sigconform REQUIRED), and link sigconform::sigconform.

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#define SIGCONFORM_EXPORT __attribute__((visibility("default")))

namespace sigconform {

struct Report {
  enum class Verdict { pass, fail, inconclusive };

  struct Finding {
    std::string id;        ///< the rule; `sigconform explain ID` tells more
    std::string severity;  ///< "error" or "warning"
    std::string level;     ///< "1" or "2"
    std::vector<std::string> requirements;
    std::string clause;
    std::string member;                 ///< which record, where the bytes hold several; otherwise empty
    std::optional<std::size_t> offset;  ///< from the record's first byte, or the parameters object's
    bool in_parameters = false;
    std::string place;  ///< such as "representation 2, channel X, sample 7"
    std::string expected;
    std::string actual;
    std::string message;
    std::string hint;  ///< may be empty
  };

  Verdict verdict = Verdict::inconclusive;
  std::string format;  ///< of the first record: a name that --format takes, or "unknown"
  std::vector<Finding> findings;
  std::uint64_t omitted_findings = 0;   ///< further places at which the same rules fail
  std::vector<std::string> not_tested;  ///< why some rules could not be tested

  /// False for an inconclusive record too: what was not tested has not passed.
  bool passed() const { return verdict == Verdict::pass; }
};

/// The verdict and each finding, in lines for people.
SIGCONFORM_EXPORT std::ostream& operator<<(std::ostream& out, const Report& report);

/// Runs levels 1 and 2. Make one and keep it: check() may be called from several threads at once.
class SIGCONFORM_EXPORT Checker {
 public:
  struct Options {
    std::string suite = "default";  ///< a shipped suite's name, or the path of a suite file
    std::string format;             ///< empty: detect it
    bool fail_on_warnings = false;
  };

  /// Throws std::runtime_error, with the cause, for a bad suite or an unknown format.
  explicit Checker(const Options& options);
  Checker();

  /// `record` may be in any form that the program takes. `parameters` are those of a compact block that has none in
  /// front of it. A bad record is a result, never an exception.
  Report check(std::span<const std::uint8_t> record, std::span<const std::uint8_t> parameters = {}) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace sigconform
