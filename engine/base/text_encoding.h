#pragma once

#include <optional>
#include <string>

#include "engine/base/bytes.h"

namespace sigconform {

/// A text file as UTF-8, without a byte-order mark and with LF line ends, however it was saved: UTF-8, or UTF-16 or
/// UTF-32 in either byte order, marked or not. Bytes of a legacy code page are passed on, for the caller to judge.
/// Nothing if the bytes are no text: they hold a zero character, or are broken UTF-16 or UTF-32.
std::optional<std::string> decode_text(ByteView bytes);

}  // namespace sigconform
