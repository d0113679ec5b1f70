#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/base/bytes.h"

namespace sigconform {

/// What bytes that start with a well-known mark are, e.g. "it looks like a PNG image".
std::optional<std::string> describe_marked(ByteView bytes);

/// For a sound archive or an encrypted file that we cannot open: what it is, and what to do.
std::optional<std::string> describe_unopenable(ByteView bytes);

bool is_encrypted_message(ByteView bytes);

/// Whether the bytes end as the last volume of a split Zip archive does.
bool is_last_zip_volume(ByteView bytes);

/// What text is that could be mistaken for hex or XML, such as a table of numbers.
std::optional<std::string> describe_known_text(std::string_view text);

/// What can be said of any other bytes that are no record.
std::string describe_unknown(ByteView bytes, bool is_text);

}  // namespace sigconform
