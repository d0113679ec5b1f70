#pragma once

#include <string>
#include <vector>

#include "tools/cli/commands.h"

namespace sigconform {

/// Parses the words after the program's name so that each value means what was typed. On its own, CLI11 reads [a,b] as
/// a list and 010 as eight, ends a command at ++ or --, and lets an option without a value take the next word.
///
/// An option's type name tells how its value is read: TEXT may be empty; N, M, BYTES and SECONDS are decimal numbers.
/// On Windows, FILE, PATH, DIR and GLOB may hold backslashes, and an input's path may hold wildcards.
/// Throws what CLI::App::parse throws, or RunError.
void parse_arguments(CLI::App& program, const std::vector<std::string>& words);

/// The paths that match `pattern`, in order of name, or the pattern itself if there are none. It is for Windows, whose
/// shells leave this to each program: * and ? may stand in any part of the path, and brackets are plain characters.
/// What a folder's walk passes over, such as Thumbs.db, matches no wildcard.
std::vector<std::string> expand_wildcards(const std::string& pattern);

}  // namespace sigconform
