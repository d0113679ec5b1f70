#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/decode/format.h"
#include "engine/diagnosis/mistake.h"
#include "engine/result/diagnosis.h"

namespace sigconform {

/// The first place where a mistake shows.
struct Symptom {
  mistake::Kind kind = mistake::added_returns;
  std::string field;  ///< in plain words, e.g. "scale of X"
  std::uint32_t offset = 0;
  bool in_parameters = false;
  Bytes found;  ///< empty for a field that was left out
  Bytes meant;  ///< empty for bytes that do not belong
};

/// A set of mistakes under which a record makes sense, and the record that was meant.
struct Explanation {
  Format format = Format::full;
  MistakeSet mistakes = 0;
  MistakeSet doubtful = 0;               ///< those of them for which one damaged byte could account as well
  std::vector<Symptom> symptoms;         ///< one for each mistake, in the order of their kinds
  std::optional<MisfitField> misfit;     ///< only in a guess
  std::vector<WrongField> wrong_fields;  ///< likewise
  Bytes parameters;                      ///< the compact formats
  Bytes record;
  bool compressed_anew = false;
  bool scale_too_large = false;  ///< a scale that was meant does not fit its field; `record` has the greatest instead

  MistakeSet beyond_doubt() const { return mistakes & ~doubtful; }
};

}  // namespace sigconform
