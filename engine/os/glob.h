#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sigconform {

/// Matches as POSIX describes for fnmatch without flags, but alike on every system: * and ? also match '/', [a-z],
/// [!a] and [[:digit:]] match one character, and a backslash takes away the meaning of the next. Text is UTF-8.
bool matches_glob(std::string_view glob, std::string_view text);

/// Whether a glob matches the path, a folder on the way to it, or the last name of either. A glob that starts with "./"
/// must match from the start of the path.
bool matches_any_glob(const std::vector<std::string>& globs, std::string_view path);

}  // namespace sigconform
