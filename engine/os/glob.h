#pragma once

#include <string_view>

namespace sigconform {

/// Matches as POSIX describes for fnmatch without flags, but alike on every system: * and ? also match '/', [a-z],
/// [!a] and [[:digit:]] match one character, and a backslash takes away the meaning of the next. Text is UTF-8.
bool matches_glob(std::string_view glob, std::string_view text);

}  // namespace sigconform
