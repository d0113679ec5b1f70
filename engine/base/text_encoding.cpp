#include "engine/base/text_encoding.h"

#include <iconv.h>

#include <cstdint>

namespace sigconform {
namespace {

/// Unmarked wide text is known by the zero bytes of its first character, which is ASCII in every file that we read.
const char* wide_encoding(ByteView bytes) {
  using namespace std::string_view_literals;
  if (starts_with(bytes, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (starts_with(bytes, "\xFF\xFE"sv)) return "UTF-16LE";
  if (starts_with(bytes, "\xFE\xFF"sv)) return "UTF-16BE";
  if (bytes.size() < 4) return nullptr;
  if (bytes[0] == 0) return bytes[1] == 0 ? "UTF-32BE" : "UTF-16BE";
  if (bytes[1] == 0) return bytes[2] == 0 && bytes[3] == 0 ? "UTF-32LE" : "UTF-16LE";
  return nullptr;
}

std::optional<std::string> to_utf8(ByteView bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(bytes.size() / 2 * 3, '\0');
  char* in = const_cast<char*>(as_text(bytes).data());  // iconv does not write to its input
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  text.resize(text.size() - out_left);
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
  const char* const encoding = wide_encoding(bytes);
  if (encoding == nullptr && as_text(bytes).find('\0') != std::string_view::npos) return std::nullopt;
  std::optional<std::string> text = encoding != nullptr ? to_utf8(bytes, encoding) : std::string(as_text(bytes));
  if (!text || text->find('\0') != std::string::npos) return std::nullopt;
  while (text->starts_with("\xEF\xBB\xBF")) text->erase(0, 3);
  if (text->ends_with('\x1A')) text->pop_back();  // the end-of-file mark of DOS tools
  unify_line_ends(*text);
  return text;
}

}  // namespace sigconform
