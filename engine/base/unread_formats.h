#pragma once

#include <optional>
#include <string>

#include "engine/base/bytes.h"

namespace sigconform {

/// For a signature or pen data in a well-known format that sigconform does not read, also as hex or base64: a
/// sentence that names the format, and says what to export in its place. Only the start of the file is looked at.
std::optional<std::string> describe_unread_format(ByteView file);

}  // namespace sigconform
