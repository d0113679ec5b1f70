#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "engine/input/problem.h"

namespace sigconform {

inline constexpr std::size_t max_xml_marks = 2'000'000;  ///< elements and attributes, since each takes memory
inline constexpr std::size_t max_xml_entities = 100;

/// An element, or an attribute, whose name then starts with '@'.
struct XmlNode {
  std::string name;  ///< without its prefix
  std::string text;  ///< all that stands directly within it
  std::vector<const XmlNode*> children;
  std::uint64_t line = 0;
  bool whole = false;  ///< false if a fault in the document came before its end

  /// The first element or attribute of that name, or an empty node. Letter case and dashes do not count, since the two
  /// editions of CBEFF in XML differ in them.
  const XmlNode& child(std::string_view child_name) const;
};

/// A document, up to its first fault.
struct XmlTree {
  std::deque<XmlNode> nodes;         ///< the first stands for the document
  std::vector<std::string> remarks;  ///< the long comments, processing instructions and declarations
  std::optional<InputProblem> problem;
};

/// With expat, which refuses all that is not well-formed.
XmlTree parse_xml(std::string_view text);

}  // namespace sigconform
