#pragma once

#include <string>

#include "engine/base/limits.h"
#include "engine/base/temporary_folder.h"

namespace sigconform {

/// Whether the regular file starts as an archive or a compressed stream does.
bool starts_as_archive(const std::string& path);

/// Writes an archive's files into `folder`, and likewise any record that lies outside its members (D21). Throws
/// RunError if the archive is damaged or past a limit, or if it holds a link, a name twice, or a name that leads out of
/// the folder.
void unpack_archive(const std::string& path, const TemporaryFolder& folder, const Limits& limits);

}  // namespace sigconform
