#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "engine/input/problem.h"

namespace sigconform {

inline constexpr std::size_t max_xml_depth = 256;
inline constexpr std::size_t max_xml_marks = 2'000'000;  ///< tags and attributes: each costs the parser memory

/// One BDB element.
struct XmlBlock {
  Bytes bytes;
  Wrapping wrapping;
  std::optional<InputProblem> problem;  ///< then there are no bytes
};

struct XmlContent {
  std::vector<XmlBlock> blocks;
  std::optional<InputProblem> problem;  ///< of the document; always set if there are no blocks
};

bool looks_like_xml(std::string_view text);

/// Expands no entity that a document defines, and fetches nothing.
XmlContent read_xml_blocks(std::string_view text);

}  // namespace sigconform
