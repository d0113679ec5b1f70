#pragma once

#include <string>

namespace sigconform {

/// Takes the lines of --log-level debug, from any thread. It is set before a run starts, and is null while they are
/// off.
inline void (*debug_sink)(const std::string& line) = nullptr;

/// `line` makes the text, and is called only if it is wanted.
template <typename Line>
void log_debug(Line line) {
  if (debug_sink != nullptr) [[unlikely]] {
    debug_sink(line());
  }
}

}  // namespace sigconform
