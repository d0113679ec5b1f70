#pragma once

#include <optional>
#include <string>

#include "engine/decode/record.h"

namespace sigconform {

/// What the start of some bytes says that they are (D10).
struct Identity {
  std::optional<Format> format;
  std::string not_covered;  ///< set for a later edition: the cause, in plain words
};

/// By identifier and version, of which one may be off by a byte; or by a compact tag, with the edition that the
/// parameters show. A parameters object counts only if a data block follows it.
Identity identify(const RecordBytes& input);

}  // namespace sigconform
