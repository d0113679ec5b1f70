#include "engine/os/console.h"

#include <cstdlib>

#include "engine/os/web/host.h"

namespace sigconform {

bool is_terminal(Stream stream) { return host::is_terminal(stream == Stream::output ? 1 : 2) > 0; }

bool takes_escape_codes(Stream stream) {
  const char* const kind = std::getenv("TERM");
  return is_terminal(stream) && (kind == nullptr || std::string_view(kind) != "dumb");
}

std::vector<std::string> command_line_words(int /*argc*/, char** /*argv*/) {
  std::vector<std::string> words;
  host::take_list(host::words(), [&](std::string word) { words.push_back(std::move(word)); });
  return words;
}

}  // namespace sigconform
