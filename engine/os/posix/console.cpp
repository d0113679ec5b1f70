#include "engine/os/console.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

namespace sigconform {

bool is_terminal(Stream stream) { return isatty(stream == Stream::output ? STDOUT_FILENO : STDERR_FILENO) != 0; }

bool takes_escape_codes(Stream stream) {
  const char* const kind = std::getenv("TERM");
  return is_terminal(stream) && (kind == nullptr || std::string_view(kind) != "dumb");
}

std::vector<std::string> command_line_words(int argc, char** argv) { return {argv + std::min(argc, 1), argv + argc}; }

}  // namespace sigconform
