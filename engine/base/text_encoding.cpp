#include "engine/base/text.h"

#include <utf8/checked.h>

#include <array>
#include <iterator>

namespace sigconform {
namespace {

struct WideEncoding {
  std::size_t unit_size;
  bool big_endian;
};

/// Unmarked wide text is known by the zero bytes of its first character, which is ASCII in every file that we read.
std::optional<WideEncoding> wide_encoding(ByteView bytes) {
  using namespace std::string_view_literals;
  if (starts_with(bytes, "\xFF\xFE\0\0"sv)) return WideEncoding{4, false};
  if (starts_with(bytes, "\xFF\xFE"sv)) return WideEncoding{2, false};
  if (starts_with(bytes, "\xFE\xFF"sv)) return WideEncoding{2, true};
  if (bytes.size() < 4) return std::nullopt;
  if (bytes[0] == 0) return WideEncoding{bytes[1] == 0 ? 4U : 2U, true};
  if (bytes[1] == 0) return WideEncoding{bytes[2] == 0 && bytes[3] == 0 ? 4U : 2U, false};
  return std::nullopt;
}

/// Not with iconv, which needs files that a self-contained program cannot count on.
std::optional<std::string> to_utf8(ByteView bytes, WideEncoding encoding) {
  if (bytes.size() % encoding.unit_size != 0) return std::nullopt;
  const auto unit_at = [&](std::size_t at) {
    const auto read = encoding.big_endian ? big_endian_at : little_endian_at;
    return static_cast<std::uint32_t>(read(bytes, at, encoding.unit_size).value_or(0));
  };
  std::string text;
  text.reserve(bytes.size() / encoding.unit_size);
  try {
    for (std::size_t at = 0; at < bytes.size(); at += encoding.unit_size) {
      const std::uint32_t unit = unit_at(at);
      if (encoding.unit_size == 2 && unit >> 10U == 0xD800 >> 10U) {  // the first of a pair
        at += 2;
        const std::array pair{unit, unit_at(at)};
        utf8::utf16to8(pair.begin(), pair.end(), std::back_inserter(text));
      } else {
        utf8::append(unit, std::back_inserter(text));
      }
    }
  } catch (const utf8::exception&) {
    return std::nullopt;
  }
  return text;
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::optional<std::string> decode_text(ByteView bytes) {
  const std::optional<WideEncoding> encoding = wide_encoding(bytes);
  if (!encoding && as_text(bytes).find('\0') != std::string_view::npos) return std::nullopt;
  std::optional<std::string> text = encoding ? to_utf8(bytes, *encoding) : std::string(as_text(bytes));
  if (!text || text->find('\0') != std::string::npos) return std::nullopt;
  while (text->starts_with("\xEF\xBB\xBF")) text->erase(0, 3);
  if (text->ends_with('\x1A')) text->pop_back();  // the end-of-file mark of DOS tools
  unify_line_ends(*text);
  return text;
}

}  // namespace sigconform
