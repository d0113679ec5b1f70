#include "engine/input/other_file.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/input/foreign_content.h"
#include "engine/input/text_forms.h"

namespace sigconform {
namespace {

/// Prose and YAML are short words, most of which are not hex. A record as text is long words, or hex.
bool is_words(std::string_view text) {
  constexpr std::size_t longest_word = 75;
  constexpr std::size_t long_word = 40;
  std::size_t words = 0;
  std::size_t like_data = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_of(" \t\n,", at), text.size());
    const std::string_view word = text.substr(at, end - at);
    const bool is_token = word.find_first_of(".:|(#") == std::string_view::npos &&
                          word.find("---") == std::string_view::npos && word.find("===") == std::string_view::npos;
    if (is_token && word.size() > longest_word) return false;
    const bool is_hex = word.find_first_not_of("0123456789abcdefABCDEFx") == std::string_view::npos;
    words += word.size();
    like_data += is_hex || (is_token && word.size() > long_word) ? word.size() : 0;
    at = end + 1;
  }
  return 2 * like_data < words;
}

}  // namespace

bool is_other_file(const FoundRecord& found) {
  const ByteView bytes = found.content.bytes;
  if (found.state != FoundRecord::State::no_record || bytes.empty()) return false;
  // Advice follows the semicolon where the file may stand for records, as a Git LFS pointer does.
  if (found.cause == describe_marked(bytes)) return found.cause.find(';') == std::string::npos;
  const std::optional<std::string> text = plain_text(bytes);
  if (!text) return false;
  if (found.cause == describe_known_text(*text)) return found.cause.find("hex dump") == std::string::npos;
  return found.cause == describe_unknown(as_bytes("any text"), true) && is_words(*text);
}

}  // namespace sigconform
