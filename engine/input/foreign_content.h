#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/input/problem.h"

namespace sigconform {

/// What bytes that start with a well-known mark are, e.g. "it looks like a PNG image".
std::optional<InputProblem> describe_marked(ByteView bytes);

/// For a sound archive or an encrypted file that we cannot open: what it is, and what to do. Marks of fewer than
/// `least_mark` bytes do not count.
std::optional<InputProblem> describe_unopenable(ByteView bytes, std::size_t least_mark);

/// Whether the bytes end as the last volume of a split Zip archive does.
bool is_last_zip_volume(ByteView bytes);

/// What text is that could be mistaken for hex or XML, such as a table of numbers.
std::optional<InputProblem> describe_known_text(std::string_view text);

/// What can be said of any other bytes that are no record.
InputProblem describe_unknown(ByteView bytes, std::optional<std::string_view> text);

/// Whether text is prose, YAML or the like, and not bytes in any encoding.
bool is_words(std::string_view text);

}  // namespace sigconform
