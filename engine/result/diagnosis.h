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
  bool certain = true;                  ///< else another set fits as well, or one damaged byte could give the same
  std::string field;                    ///< in plain words, e.g. "scale of X"
  std::uint32_t offset = 0;
  bool in_parameters = false;
  Bytes found;  ///< empty for a field that was left out
  Bytes meant;  ///< empty for bytes that do not belong
};

/// A field that takes the wrong number of bytes.
struct MisfitField {
  std::string_view field;  ///< in plain words, which last as long as the program
  std::uint32_t offset = 0;
  std::uint32_t size = 0;  ///< 0 for one that was left out
  std::uint32_t meant_size = 0;
  bool in_parameters = false;
};

/// A field that a guess has to change before the rest of the record can be read.
struct WrongField {
  std::string_view field;  ///< in plain words, which last as long as the program
  std::uint32_t offset = 0;
  bool in_parameters = false;
  Bytes found;  ///< empty for a field that was left out
  Bytes meant;

  bool operator==(const WrongField&) const = default;
};

/// The likeliest reading of a record that no set of known mistakes explains.
struct Guess {
  std::string_view format;  ///< that it is read as
  std::vector<Cause> causes;
  std::vector<WrongField> wrong_fields;
  std::vector<MisfitField> misfits;    ///< any one of them would do
  std::vector<std::string> remaining;  ///< the findings of the record read that way, as "ID: message"
};

/// Why a record is as it is. Without causes there is no diagnosis. It never bears on a verdict.
struct Diagnosis {
  std::vector<Cause> causes;
  std::string_view format;                             ///< of the record that was meant
  std::vector<std::vector<std::string>> alternatives;  ///< the ids of each set, if several fit
  std::vector<std::string> hidden_findings;            ///< what only the meant record shows, as "ID: message"
  std::shared_ptr<const Guess> guess;                  ///< only if there are no causes

  bool is_certain() const {
    return std::all_of(causes.begin(), causes.end(), [](const Cause& cause) { return cause.certain; });
  }
};

}  // namespace sigconform
