#pragma once

#include <string>
#include <vector>

namespace sigconform {

enum class Stream : bool { output, error };

bool is_terminal(Stream stream);

/// Whether the stream is a terminal that follows the usual escape codes. Windows is asked to follow them.
bool takes_escape_codes(Stream stream);

/// The words after the program's name, in UTF-8.
std::vector<std::string> command_line_words(int argc, char** argv);

}  // namespace sigconform
