#pragma once

#include <string>

#include "engine/encode/signature.h"

namespace sigconform {

/// The samples as pen data: comma-separated, in the common units, under a header of channel names.
std::string source_text(Format format, const Signature& signature);

}  // namespace sigconform
