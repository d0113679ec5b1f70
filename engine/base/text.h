#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// How many bytes the well-formed UTF-8 character at the start of `text` takes; 0 if there is none.
std::size_t utf8_character_size(std::string_view text);

/// `text` with each byte that is not UTF-8 written as \xNN.
std::string valid_utf8(std::string_view text);

/// As valid_utf8, and so are control characters (line breaks too), bidirectional overrides and what XML forbids.
/// Users' text goes through this on its way to a terminal, XML or HTML.
std::string printable(std::string_view text);

std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// "1 byte", "2 bytes".
std::string count_of(std::uint64_t count, std::string_view noun);

/// A whole number in full; any other with up to five significant digits.
std::string number_text(double value);

/// A size for people: "256 MiB", "1000 bytes".
std::string size_text(std::uint64_t bytes);

/// Lower-case digits with no separator, as digests are written.
std::string hex_digits(ByteView bytes);

/// Upper-case pairs with spaces, as in a dump.
std::string hex_pairs(ByteView bytes);

/// A decimal number, or a hexadecimal one after 0x. Nothing unless all of `text` is a finite number.
std::optional<double> parse_number(std::string_view text);

/// "; did you mean 'x'?" for the valid name that is nearest to `name`.
std::string suggestion(std::string_view name, const std::vector<std::string>& valid);

/// The ids in their order, with each run of three or more that count upward joined: "R1 to R3", "R7".
std::vector<std::string> id_ranges(const std::vector<std::string>& ids);

/// The ids that one of those entries stands for. None if it is no range, or holds more than `most`.
std::vector<std::string> ids_in_range(const std::string& range, std::size_t most);

/// A text file as UTF-8, without a byte-order mark and with LF line ends, however it was saved: UTF-8, or UTF-16 or
/// UTF-32 in either byte order, marked or not. Bytes of a legacy code page are passed on, for the caller to judge.
/// Nothing if the bytes are no text: they hold a zero character, or are broken UTF-16 or UTF-32.
std::optional<std::string> decode_text(ByteView bytes);

}  // namespace sigconform
