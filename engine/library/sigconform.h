#pragma once

/// Checks signature records in memory, for instance in an encoder's own tests:
///
///     const sigconform::Checker checker;
///     const sigconform::Examination report = checker.examine({.record = bytes});
///     EXPECT_TRUE(report.passed()) << report;
///
/// With CMake: find_package(sigconform REQUIRED), and link sigconform::sigconform.

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#define SIGCONFORM_EXPORT __attribute__((visibility("default")))

namespace sigconform {

struct Report {
  enum class Verdict { pass, fail, inconclusive };

  struct Finding {
    std::string id;        ///< the rule; `sigconform explain ID` tells more
    std::string severity;  ///< "error" or "warning"
    std::string level;     ///< "1", "2", "3A" or "3B"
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

/// A record, and what it is held against. The bytes and the texts must outlast the call.
// NOLINTBEGIN(readability-redundant-member-init): without these, compilers warn of each member that a caller leaves out
struct Submission {
  std::span<const std::uint8_t> record;           ///< in any form that the program takes
  std::span<const std::uint8_t> parameters = {};  ///< of a compact block that has none in front of it

  // Evidence. With any of it, level 3 is run. Leave out what you do not have: an empty text is an error.
  std::optional<std::string_view> source = {};     ///< the pen data that the record was made from, as a table or JSON
  std::string columns = {};                        ///< as --columns
  std::string units = {};                          ///< as --units
  std::optional<double> rate = {};                 ///< as --rate
  std::string stimulus = {};                       ///< "lines", "circle" or "still"
  std::optional<std::string_view> statement = {};  ///< the text of the supplier's statement

  std::optional<int> level = {};  ///< the highest to run, as --level
};
// NOLINTEND(readability-redundant-member-init)

/// A report with all that the command line knows. It is a type of its own, so that Report keeps its released layout.
struct Examination : Report {
  /// A mistake of the encoder that explains findings.
  struct Cause {
    std::string id;  ///< `sigconform explain ID` tells more
    bool certain = false;
    std::string member;
    std::size_t offset = 0;
    bool in_parameters = false;
    std::string text;  ///< what the encoder does, what the standard wants, and the bytes
  };

  /// One of the readings of a record whose causes are not certain.
  struct Alternative {
    std::string member;
    std::size_t number = 0;  ///< for Checker::repair()
    std::string text;        ///< its mistakes, and the values that it gives
  };

  /// A figure that a rule of level 3 measured.
  struct Figure {
    std::string id;
    std::string member;
    std::string text;
    bool out_of_tolerance = false;
  };

  std::vector<Cause> causes;
  std::string about_causes;  ///< lines that say why they are not certain, and what the alternatives are
  std::vector<Alternative> alternatives;
  std::vector<std::size_t> consequences;  ///< the indexes of the findings that only follow from the causes
  std::vector<Figure> figures;
  std::vector<std::string> source_notes;  ///< what was changed or passed over in reading the source
  std::size_t records = 0;
  std::uint64_t files_not_examined = 0;  ///< members of an archive, and blocks of other biometric data
  std::uint64_t bytes_not_examined = 0;
  std::string not_examined;  ///< those two in words; empty if all was examined
};

/// As for a Report, with the causes first. The findings that only follow from them are counted.
SIGCONFORM_EXPORT std::ostream& operator<<(std::ostream& out, const Examination& examination);

/// The record that its encoder meant.
struct Repair {
  std::vector<std::uint8_t> record;
  std::vector<std::uint8_t> parameters;  ///< the compact formats
  std::vector<std::string> notes;        ///< each thing that was changed
  std::string refusal;                   ///< why there is no record; empty if there is one

  bool succeeded() const { return refusal.empty(); }
};

/// Make one and keep it: its functions may be called from several threads at once.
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

  /// Runs levels 1 and 2. `record` may be in any form that the program takes. `parameters` are those of a compact block
  /// that has none in front of it. A bad record is a result, never an exception.
  Report check(std::span<const std::uint8_t> record, std::span<const std::uint8_t> parameters = {}) const;

  /// Throws std::runtime_error, with the cause, for evidence that cannot be read.
  Examination examine(const Submission& submission) const;

  /// As `sigconform encode --repair`. If the cause is not certain, `alternative` chooses a reading, from 1.
  Repair repair(const Submission& submission, std::size_t alternative = 0) const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace sigconform
