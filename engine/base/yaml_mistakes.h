#pragma once

#include <string>
#include <string_view>

// What goes wrong when YAML is typed by hand or pasted, for which yaml-cpp's own words and lines are no help.

namespace sigconform {

inline constexpr std::string_view backslash_advice =
    "in double quotes, YAML reads a backslash and what follows as one special character; write a Windows path with "
    "'/', or put it in single quotes";

/// Whether the text starts as "key:value" does.
bool lacks_space_after_colon(std::string_view text);
std::string colon_advice(std::string_view text);

/// Whether the text holds a character that a backslash in double quotes has most likely made.
bool holds_escaped_character(std::string_view text);

/// What to say if the comment in `after` seems meant as part of the unquoted `value`; else empty.
std::string note_on_cut_text(std::string_view value, std::string_view after);

/// These throw a RunError if they find why the parser failed at that line.
void name_typed_mistake(std::string_view file, std::string_view text, std::size_t failed_at);
void name_pasted_mistake(std::string_view file, std::string_view text, std::size_t failed_at);

}  // namespace sigconform
