#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/result/mistake_words.h"

namespace sigconform {

/// A mistake of the encoder, and the first place where it shows in one record.
struct Cause {
  const MistakeWords* words = nullptr;  ///< they last as long as the program
  std::string_view clause;              ///< in the record's format
  bool certain = true;                  ///< see Diagnosis::doubt
  std::string field;                    ///< in plain words, e.g. "scale of X"
  std::uint32_t offset = 0;
  bool in_parameters = false;
  Bytes found;  ///< empty for a field that was left out
  Bytes meant;  ///< empty for bytes that do not belong
};

struct FieldValue {
  std::string field;
  std::string value;
};

/// One of several ways to explain a record.
struct Alternative {
  std::string_view format;
  std::vector<Cause> causes;
  std::vector<FieldValue> values;      ///< of the fields that tell it from the others
  std::vector<std::string> remaining;  ///< the findings of the record that it gives, as "ID: message"
  bool conforms = false;               ///< that record does
};

struct WaitingRecord;

/// Why a record is as it is. Without causes there is no diagnosis. It never bears on a verdict.
struct Diagnosis {
  std::vector<Cause> causes;                     ///< of the likeliest reading. They are all certain, or none is
  std::string_view format;                       ///< of the record that was meant
  std::string_view doubt;                        ///< why they are not certain
  std::vector<Alternative> alternatives;         ///< only if they are not certain; the first has `causes`
  std::vector<const MistakeWords*> same_bytes;   ///< other mistakes that would give the same record
  std::vector<std::string> hidden_findings;      ///< what only the meant record shows, as "ID: message"
  std::shared_ptr<const WaitingRecord> waiting;  ///< until its batch has been judged

  bool is_certain() const {
    return std::all_of(causes.begin(), causes.end(), [](const Cause& cause) { return cause.certain; });
  }
};

}  // namespace sigconform
