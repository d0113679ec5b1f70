#pragma once

#include <string>
#include <vector>

namespace sigconform {

/// The paths that match `pattern`, in order of name, or the pattern itself if there are none. It is for Windows, whose
/// shells leave this to each program: * and ? may stand in any part of the path, and brackets are plain characters.
/// What a folder's walk passes over, such as Thumbs.db, matches no wildcard.
std::vector<std::string> expand_wildcards(const std::string& pattern);

}  // namespace sigconform
