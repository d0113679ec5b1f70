#pragma once

#include <optional>
#include <string>

#include "engine/decode/record.h"

namespace sigconform {

/// What the start of some bytes says that they are (D10).
struct Identity {
  std::optional<Format> format;
  std::string not_covered;  ///< set for a later edition: the cause, in plain words

  /// It starts with an identifier and a version, which a compact block lacks.
  bool has_header() const { return !not_covered.empty() || (format && !has_parameters(*format)); }
};

/// By identifier and version, of which one may be off by a byte; or by a compact tag, with the edition that the
/// parameters show. A parameters object counts only if a data block follows it.
Identity identify(const RecordBytes& input);

/// What shows that bytes which identify() does not know are a record with a damaged start (D17).
struct RecordSigns {
  Format format = Format::full;  ///< the likeliest
  bool near_identifier = false;  ///< right but for one byte, or for letter case
  bool true_length = false;      ///< the record length is the number of bytes
  bool sound_start = false;      ///< the first representation agrees with its own length

  bool any() const { return near_identifier || true_length || sound_start; }
};

RecordSigns record_signs(ByteView bytes);

}  // namespace sigconform
