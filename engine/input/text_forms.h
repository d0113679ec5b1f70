#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/base/bytes.h"

namespace sigconform {

/// The bytes as UTF-8 text, unless they hold control characters that no text has.
std::optional<std::string> plain_text(ByteView bytes);

/// For the parsers that insist on UTF-8. A byte of an old code page is taken for Latin-1: it may turn into the wrong
/// letter, but it is no part of a record.
std::string forced_to_utf8(std::string_view text);

/// Of the plain or the URL-safe alphabet.
bool is_base64_symbol(char c);

/// Bytes that were written as text.
struct DecodedText {
  std::string_view form;  ///< "hex" or "base64"
  Bytes bytes;
  std::string fault;   ///< if they are broken: the line, the column and the cause
  std::string around;  ///< what stands around the data, such as the declaration of a C array
};

/// Nothing if the text is not meant as hex or base64.
std::optional<DecodedText> decode_text_form(std::string_view text);

/// Plain or URL-safe, folded or not, padded or not; bare, in armour, or as a data: address.
DecodedText decode_base64(std::string_view text);

/// Bare or in groups, with or without 0x or \x, or as a C array.
DecodedText decode_hex(std::string_view text);

}  // namespace sigconform
