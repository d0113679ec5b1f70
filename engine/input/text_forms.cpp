#include "engine/input/text_forms.h"

#include <nettle/base16.h>
#include <nettle/base64.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::size_t text_sample_size = 4096;
constexpr std::string_view blanks = " \t\n\r\v\f";
constexpr std::string_view armour_start = "-----BEGIN";

bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }
bool is_hex_digit(char c) { return is_decimal_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F'); }
bool is_hex_separator(char c) { return is_blank(c) || c == ',' || c == ':' || c == ';' || c == '-'; }

bool is_hex_prefix(std::string_view text) {
  return text.starts_with("0x") || text.starts_with("0X") || text.starts_with("\\x");
}

std::size_t skip_blanks(std::string_view text, std::size_t at) {
  return std::min(text.find_first_not_of(blanks, at), text.size());
}

/// Text that was copied from a document or a web page has no-break spaces.
void plain_spaces(std::string& text) {
  constexpr std::string_view no_break = "\xC2\xA0";
  std::size_t kept = text.find(no_break);
  if (kept == nowhere) return;
  for (std::size_t at = kept; at < text.size(); ++at) {
    const bool found = text.compare(at, no_break.size(), no_break) == 0;
    text[kept++] = found ? ' ' : text[at];
    if (found) ++at;
  }
  text.resize(kept);
}

std::string quoted_character(std::string_view text) {
  return "'" + printable(text.substr(0, std::max<std::size_t>(utf8_character_size(text), 1))) + "'";
}

DecodedText broken_at(std::string_view form, std::string_view text, std::size_t at, const std::string& cause) {
  const std::string_view before = text.substr(0, at);
  const std::size_t column = at - (before.rfind('\n') + 1) + 1;
  return {form,
          {},
          "broken " + std::string(form) + " at line " +
              std::to_string(std::count(before.begin(), before.end(), '\n') + 1) + ", column " +
              std::to_string(column) + ": " + cause};
}

/// Where the numbers of a C array or a bracketed list begin.
std::size_t list_start(std::string_view text) {
  std::size_t at = skip_blanks(text, 0);
  if (at < text.size() && text[at] != '[' && text[at] != '{') at = text.substr(0, text_sample_size).find('{');
  if (at >= text.size()) return nowhere;
  return is_hex_prefix(text.substr(skip_blanks(text, at + 1))) ? at + 1 : nowhere;
}

/// Decodes from `at` to the end of `text`. What lies before `at` only counts for the place of a fault.
DecodedText decode_hex_from(std::string_view text, std::size_t at) {
  DecodedText result{"hex"};
  base16_decode_ctx context{};
  base16_decode_init(&context);
  const auto take = [&](char digit) {
    std::uint8_t byte = 0;
    if (base16_decode_single(&context, &byte, digit) == 1) result.bytes.push_back(byte);
  };
  while (at < text.size()) {
    if (is_hex_separator(text[at])) {
      ++at;
      continue;
    }
    const std::size_t first = is_hex_prefix(text.substr(at)) ? at + 2 : at;
    std::size_t end = first;
    while (end < text.size() && is_hex_digit(text[end]) && !is_hex_prefix(text.substr(end))) ++end;
    const bool ends_well = end == text.size() || is_hex_separator(text[end]) || is_hex_prefix(text.substr(end));
    if (!ends_well) return broken_at("hex", text, end, quoted_character(text.substr(end)) + " is not a hex digit");
    if (end == first) return broken_at("hex", text, at, "a prefix has no digits");
    if (first != at && end == first + 1) take('0');
    for (const char digit : text.substr(first, end - first)) take(digit);
    // A long run may be folded in the middle of a byte.
    const bool folded = end < text.size() && text[end] == '\n' && first == at && skip_blanks(text, end) < text.size() &&
                        (at == 0 || text[at - 1] == '\n');
    if (base16_decode_final(&context) == 0 && !folded) {
      return broken_at("hex", text, end - 1, "the number of digits is odd, so half a byte is left over");
    }
    at = end;
  }
  if (base16_decode_final(&context) == 0) return broken_at("hex", text, at, "half a byte is left over");
  return result;
}

DecodedText decode_base64_from(std::string_view text, std::size_t at) {
  DecodedText result{"base64"};
  result.bytes.reserve(BASE64_DECODE_LENGTH(text.size() - at));
  const std::size_t telling = text.find_first_of("+/-_", at);
  const bool url_safe = telling != nowhere && (text[telling] == '-' || text[telling] == '_');
  base64_decode_ctx context{};
  (url_safe ? base64url_decode_init : base64_decode_init)(&context);
  std::size_t symbols = 0;
  std::size_t padding = 0;
  std::size_t last = at;
  for (; at < text.size(); ++at) {
    const char symbol = text[at];
    if (is_blank(symbol)) continue;
    last = at;
    if (symbol == '=') {
      if (symbols % 4 < 2 || symbols % 4 + ++padding > 4) return broken_at("base64", text, at, "'=' is out of place");
      continue;
    }
    std::uint8_t byte = 0;
    const int made = base64_decode_single(&context, &byte, symbol);
    if (made < 0) {
      return broken_at("base64", text, at,
                       is_base64_symbol(symbol) ? "the plain and the URL-safe alphabet are mixed"
                                                : quoted_character(text.substr(at)) + " is not a base64 character");
    }
    if (padding != 0) return broken_at("base64", text, at, "data follows the padding");
    if (made == 1) result.bytes.push_back(byte);
    ++symbols;
  }
  if (symbols % 4 == 1) return broken_at("base64", text, last, "it ends in the middle of a byte");
  return result;
}

bool is_data_address(std::string_view text) {
  return text.starts_with("data:") && text.substr(0, text_sample_size).find(";base64,") != nowhere;
}

/// How a record, a data block or a template begins in base64.
bool has_known_base64_start(std::string_view word) {
  for (const char* start :
       {"U0RJ", "U0NE", "U1BE", "Xy4", "Xy5", "Xy6", "fy4", "fy5", "fy6", "f2A", "f2B", "f2C", "f2G"}) {
    if (word.starts_with(start)) return true;
  }
  return false;
}

/// Nine characters in ten decide, so that a few wrong ones make broken hex and not prose.
bool looks_like_hex(std::string_view sample) {
  std::size_t characters = 0;
  std::size_t digits = 0;
  std::size_t decimals = 0;
  for (std::size_t at = 0; at < sample.size(); ++at) {
    if (is_hex_prefix(sample.substr(at))) {
      ++at;
    } else if (!is_hex_separator(sample[at])) {
      ++characters;
      digits += is_hex_digit(sample[at]) ? 1 : 0;
      decimals += is_decimal_digit(sample[at]) ? 1 : 0;
    }
  }
  return digits >= 4 && digits * 10 >= characters * 9 && decimals * 10 >= characters;
}

/// Prose has short words.
bool looks_like_base64(std::string_view sample) {
  constexpr std::size_t shortest_line = 16;
  std::size_t characters = 0;
  std::size_t symbols = 0;
  std::size_t breaks = 0;
  for (std::size_t at = 0; at < sample.size(); ++at) {
    if (is_blank(sample[at])) {
      breaks += is_blank(sample[at - 1]) ? 0 : 1;
    } else {
      ++characters;
      symbols += is_base64_symbol(sample[at]) || sample[at] == '=' ? 1 : 0;
    }
  }
  const std::string_view word = sample.substr(0, sample.find_first_of(blanks)).substr(0, shortest_line);
  return word.size() == shortest_line && std::all_of(word.begin(), word.end() - 2, is_base64_symbol) &&
         characters >= breaks * shortest_line && symbols * 10 >= characters * 9;
}

}  // namespace

bool is_base64_symbol(char c) {
  return is_decimal_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '+' || c == '/' || c == '-' ||
         c == '_';
}

std::optional<std::string> plain_text(ByteView bytes) {
  const auto decoded = [](ByteView part) {
    std::optional<std::string> text = decode_text(part);
    const auto is_control = [](char c) { return static_cast<unsigned char>(c) < ' ' && !is_blank(c); };
    if (text && std::any_of(text->begin(), text->end(), is_control)) text.reset();
    return text;
  };
  // A large binary file is turned down by its start, of which one cut or the other does not split a character.
  if (bytes.size() > 2 * text_sample_size && !decoded(bytes.first(text_sample_size)) &&
      !decoded(bytes.first(text_sample_size + 2))) {
    return std::nullopt;
  }
  std::optional<std::string> text = decoded(bytes);
  if (text) plain_spaces(*text);
  return text;
}

std::string forced_to_utf8(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const std::size_t size = utf8_character_size(text);
    const auto byte = static_cast<unsigned char>(text.front());
    if (size == 0) result += {static_cast<char>(0xC0U | byte >> 6U), static_cast<char>(0x80U | (byte & 0x3FU))};
    result.append(text.substr(0, size));
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return result;
}

DecodedText decode_hex(std::string_view text) {
  const std::size_t start = list_start(text);
  if (start == nowhere) return decode_hex_from(text, 0);
  const char closing = text[start - 1] == '{' ? '}' : ']';
  const std::size_t end = text.find(closing, start);
  if (end == nowhere) return broken_at("hex", text, start - 1, "the list is never closed");
  const std::size_t second = text.find(text[start - 1], end);
  if (second != nowhere) return broken_at("hex", text, second, "a second list follows; give each record its own file");
  DecodedText decoded = decode_hex_from(text.substr(0, end), start);
  decoded.around.assign(text.substr(0, start)).append(text.substr(end));
  return decoded;
}

DecodedText decode_base64(std::string_view text) {
  const std::size_t start = skip_blanks(text, 0);
  if (is_data_address(text.substr(start))) return decode_base64_from(text, text.find(',') + 1);
  if (!text.substr(start).starts_with(armour_start)) return decode_base64_from(text, start);
  const std::size_t body = text.find('\n', start);
  const std::size_t end = text.find("\n-----END", body);
  if (end == nowhere) return broken_at("base64", text, start, "the BEGIN line has no END line");
  const std::size_t rest = skip_blanks(text, text.find('\n', end + 1));
  if (rest != text.size()) return broken_at("base64", text, rest, "text follows the END line");
  DecodedText decoded = decode_base64_from(text.substr(0, end), body);
  constexpr std::size_t longest_labels = 120;
  if (text.size() - (end - body) > longest_labels) decoded.around.assign(text.substr(0, body)).append(text.substr(end));
  return decoded;
}

std::optional<DecodedText> decode_text_form(std::string_view text) {
  const std::string_view sample = text.substr(skip_blanks(text, 0), text_sample_size);
  if (sample.starts_with(armour_start) || is_data_address(sample) || has_known_base64_start(sample)) {
    return decode_base64(text);
  }
  if (list_start(text) != nowhere || looks_like_hex(sample)) return decode_hex(text);
  if (looks_like_base64(sample)) return decode_base64(text);
  return std::nullopt;
}

}  // namespace sigconform
