#pragma once

#include <string_view>

#include "engine/input/document_blocks.h"

namespace sigconform {

bool looks_like_xml(std::string_view text);

/// `text` is UTF-8, whatever it declares. Entities that it defines are expanded, and nothing is fetched.
DocumentContent read_xml_blocks(std::string_view text);

}  // namespace sigconform
