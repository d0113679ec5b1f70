#pragma once

#include <optional>
#include <vector>

#include "engine/codecs/seven_zip_streams.h"
#include "engine/codecs/zip_layout.h"
#include "engine/input/archive_source.h"
#include "engine/input/archive_type.h"

namespace sigconform {

/// What the directory of a Zip or 7z archive tells before any member is unpacked.
struct ArchiveDirectory {
  bool readable = true;       ///< whether to unpack members at all
  bool zip_directory = true;  ///< false if a Zip's members must be found by their local headers
  std::uint64_t entry_count = 0;
  std::optional<InputProblem> problem;
  std::vector<ZipSlice> zip_slices;
  std::vector<SevenZipStream> seven_zip_streams;
  std::optional<InputProblem> excuse;  ///< what libarchive lacks, so that a failure to read a member shows no damage
  std::vector<Remark> remarks;
};

ArchiveDirectory read_archive_directory(const ArchiveSource& source, ArchiveType type, const Limits& limits);

/// Gives each of the directory's remarks with its bytes, and with the name that follows the archive's own. The problem
/// is that one was too large to be read.
std::optional<InputProblem> visit_remarks(
    const ArchiveSource& source, const ArchiveDirectory& directory, const Limits& limits,
    const std::function<void(const Remark&, ByteView, const std::string&)>& visit);

}  // namespace sigconform
