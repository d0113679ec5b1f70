#pragma once

#include <string_view>

#include "engine/input/document_blocks.h"

namespace sigconform {

/// A list of bytes such as {0x53, 0x44} does not.
bool looks_like_json(std::string_view text);

/// Finds the strings that may hold a record, up to the document's first fault. `text` is UTF-8.
DocumentContent read_json_blocks(std::string_view text);

}  // namespace sigconform
