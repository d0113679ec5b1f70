#pragma once

#include "engine/input/archive_type.h"
#include "engine/input/search.h"

namespace sigconform {

/// Unwraps each chosen member of an archive, or the one file that a compressed stream holds, and reports any damage.
void walk_archive(Search& search, const ArchiveSource& source, ArchiveType type, const InputPlace& place);

}  // namespace sigconform
