#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>

#include "engine/facts/read_back.h"
#include "engine/pen_data/pen_data.h"
#include "engine/statement/statement.h"

namespace sigconform {

/// In the order of the vocabulary's kinds of evidence.
namespace evidence {
enum Kind : std::size_t { lines, circle, still, source, statement, encoder, reader, samples, rejection };
}  // namespace evidence

/// In the order of their kinds.
inline std::vector<std::string> stimulus_names() { return {"lines", "circle", "still"}; }

inline evidence::Kind stimulus_named(const std::string& name) {
  const std::vector<std::string> names = stimulus_names();
  return static_cast<evidence::Kind>(std::find(names.begin(), names.end(), name) - names.begin());
}

/// What a set of records is held against, beyond its own bytes.
struct Evidence {
  std::optional<evidence::Kind> stimulus;  ///< lines, circle or still
  std::shared_ptr<const PenData> source;
  std::shared_ptr<const Statement> statement;
  /// With a folder of sources: which of them this record has, or else why it has none.
  std::string pairing;
  /// If each representation has a file of its own: those after the first, which is `source`.
  std::vector<std::shared_ptr<const PenData>> further_sources;
};

/// How one run of a supplier's program ended.
struct ProgramRun {
  evidence::Kind role = evidence::reader;  ///< encoder or reader
  std::optional<int> exit_code;
  std::optional<int> signal;
  bool timed_out = false;
  bool given_up = false;  ///< it was not run, having hung too often
  double time_limit = 0;  ///< seconds
  bool input_conforms = true;
  bool wrote_record = false;
  bool asked_for_samples = false;
  std::optional<ReadBack> read_back;  ///< if it was asked, and exited with 0
  std::string last_words;             ///< "; it said: " and the first lines and the last that it printed, or empty
  bool must_refuse = false;           ///< the input cannot be read safely, and the user demands that it is refused
  bool is_callback = false;           ///< a function in a unit test, and no process
  bool demands_rejection = false;
  bool may_refuse = false;  ///< an encoder's input is more than its format holds
  std::string subject;      ///< what sets the input apart
};

}  // namespace sigconform
