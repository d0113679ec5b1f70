#pragma once

#include <array>
#include <string>

#include "engine/result/run_result.h"

namespace sigconform {

struct JunitCase {
  enum class State : std::uint8_t { passed, skipped, error, failure };
  std::string name;
  State state = State::passed;
  std::string type;
  std::string message;  ///< names the first record and the cause, since some servers show nothing else
  std::string text;     ///< stands on its own, since some servers do not show the message
  std::string output;   ///< warnings and measurements
};

/// Entries up to a size, and a count of the rest.
class CappedText {
 public:
  /// `make` gives the entry with its line end. It is called only while there is room.
  template <typename Make>
  void add(Make make) {
    ++entries_;
    if (text_.size() >= room) return;
    ++kept_;
    append(make());
  }

  bool empty() const { return entries_ == 0; }
  std::string text() const;

 private:
  static constexpr std::size_t room = 2500;
  void append(const std::string& entry);

  std::string text_;
  std::uint64_t entries_ = 0;
  std::uint64_t kept_ = 0;
};

/// What there is to say of one case, be it a rule or a record.
struct CaseEvents {
  CappedText failures;  ///< findings that count and are new
  CappedText known;     ///< findings that count, and that the baseline excuses
  CappedText untested;  ///< on an inconclusive record
  CappedText damaged;   ///< not tested on a record that failed anyway
  CappedText warnings;
  CappedText measurements;
  std::uint64_t mistakes = 0;  ///< a bit for each that its findings follow from
  std::string causes;          ///< each of them, as the first record shows it
  std::string first_failure;   ///< its record and its cause, in one line

  void note_causes(const RecordResult& record);

  CappedText& findings(bool counts, bool is_known) {
    if (!counts) return warnings;
    return is_known ? known : failures;
  }

  /// The gravest kind of event decides the state; the others go to the output.
  JunitCase to_case(std::string name) const;
};

}  // namespace sigconform
