#include "engine/base/unread_formats.h"

#include <nettle/base16.h>
#include <nettle/base64.h>

#include <algorithm>
#include <array>

#include "engine/base/text.h"

namespace sigconform {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t head_size = 4096;

std::string sentence(std::string_view format, std::string_view advice) {
  return "it looks like " + std::string(format) + ", which sigconform does not read; " + std::string(advice);
}

std::optional<std::string> describe_binary(std::string_view head) {
  constexpr std::string_view export_advice =
      "with the maker's software, export it as an ISO/IEC 19794-7 record, or export its pen data as CSV or JSON";
  if (head.size() >= 8 && head.starts_with("FS") &&
      (head.substr(4, 4) == "\x15\x17\x11\x10" || head.substr(4, 3) == "\x1A\x01\x1B")) {
    return sentence("a signature in Wacom's format FSS", export_advice);
  }
  if (head.starts_with("\x0B\0\0\0\1\0\0\0"sv)) {
    return sentence("a signature in signotec's format SignData", export_advice);
  }
  constexpr std::size_t zip_name_offset = 30;
  const std::size_t name_size = as_size(little_endian_at(as_bytes(head), 26, 2).value_or(0));
  const bool is_zip = head.starts_with("PK\3\4") && head.size() > zip_name_offset;
  if (head.starts_with("\x93NUMPY") || (is_zip && head.substr(zip_name_offset, name_size).ends_with(".npy"))) {
    return sentence("a NumPy array", "write the pen data as CSV with a header row, for example with numpy.savetxt");
  }
  return std::nullopt;
}

/// What one of Nettle's decoders makes of the text, up to the first symbol that it does not know.
template <typename Context>
Bytes decoded_start(std::string_view text, void (*start)(Context*), int (*decode)(Context*, std::uint8_t*, char)) {
  Context context{};
  start(&context);
  Bytes bytes;
  for (const char symbol : text) {
    std::uint8_t byte = 0;
    const int made = decode(&context, &byte, symbol);
    if (made < 0) break;
    if (made > 0) bytes.push_back(byte);
  }
  return bytes;
}

/// The hex digits of lines of decimal numbers, which end in CR LF.
bool is_topaz_string(std::string_view text) {
  const std::string digits = upper_case(text.substr(0, text.find('\n')).substr(0, 64));
  std::size_t lines = 0;
  for (std::size_t at = 0; at + 2 <= digits.size(); at += 2) {
    const std::string_view pair = std::string_view(digits).substr(at, 2);
    const bool is_digit = pair >= "30" && pair <= "39";
    if (!is_digit && pair != "20" && pair != "2D" && pair != "0D" && pair != "0A") return false;
    lines += pair == "0A" ? 1 : 0;
  }
  return lines >= 2 && digits.find("0D0A") != std::string::npos;
}

/// It starts with a keyword, and each keyword with a dot.
bool is_unipen(std::string_view text) {
  const auto has_keyword = [](std::string_view line) {
    return std::ranges::any_of(std::array{".VERSION", ".COORD", ".PEN_DOWN", ".DATA_SOURCE", ".SEGMENT", ".INCLUDE"},
                               [&](const char* keyword) { return trim(line).starts_with(keyword); });
  };
  return text.starts_with('.') && std::ranges::any_of(split(text, '\n'), has_keyword);
}

std::optional<std::string> describe_head(ByteView head, bool may_be_encoded) {
  if (std::optional<std::string> binary = describe_binary(as_text(head))) return binary;
  const std::string whole_text = decode_text(head).value_or("");
  const std::string_view text = trim(whole_text);
  if (is_topaz_string(text)) {
    return sentence("a signature in Topaz's format SigString",
                    "with the maker's software, export its pen data as CSV or JSON, with the time of each point");
  }
  if (is_unipen(text)) {
    return sentence("pen data in the format UNIPEN",
                    "write the points as CSV with a header row, and a column that tells whether the pen is down");
  }
  if (!may_be_encoded) return std::nullopt;
  const std::optional<std::string> as_hex =
      describe_head(decoded_start(text, base16_decode_init, base16_decode_single), false);
  return as_hex ? as_hex : describe_head(decoded_start(text, base64_decode_init, base64_decode_single), false);
}

}  // namespace

std::optional<std::string> describe_unread_format(ByteView file) {
  return describe_head(file.first(std::min(file.size(), head_size)), true);
}

}  // namespace sigconform
