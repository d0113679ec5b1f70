#pragma once

#include <optional>
#include <vector>

#include "engine/input/archive_source.h"
#include "engine/input/archive_type.h"

namespace sigconform {

/// What the directory of a Zip or 7z archive tells before any member is unpacked.
struct ArchiveSurvey {
  bool readable = true;       ///< whether to unpack members at all
  bool zip_directory = true;  ///< false if a Zip's members must be found by their local headers
  std::uint64_t entry_count = 0;
  std::optional<InputProblem> problem;
  std::vector<std::uint32_t> unchecked_crcs;  ///< sorted; of all members, if libarchive checks none of them
};

ArchiveSurvey survey_archive(const ArchiveSource& source, ArchiveType type, const Limits& limits);

}  // namespace sigconform
