#include "engine/input/file_names.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

#include "engine/base/text.h"

namespace sigconform {
namespace {

bool equal_but_for_case(std::string_view one, std::string_view other) {
  const auto folded = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : int{c}; };
  return std::equal(one.begin(), one.end(), other.begin(), other.end(),
                    [&](char a, char b) { return folded(a) == folded(b); });
}

bool ends_but_for_case(std::string_view name, std::string_view end) {
  return equal_but_for_case(name.substr(name.size() - std::min(name.size(), end.size())), end);
}

bool is_hidden_name(std::string_view name) {
  if (name.starts_with('.')) return name != "." && name != "..";
  using namespace std::string_view_literals;
  constexpr std::array names{"__MACOSX"sv,    "Icon\r"sv,       "Thumbs.db"sv, "ehthumbs.db"sv,
                             "desktop.ini"sv, "$RECYCLE.BIN"sv, "RECYCLER"sv,  "System Volume Information"sv,
                             "lost+found"sv,  "@eaDir"sv};
  // Windows notes in a stream where a file came from. Other systems make a file of it, and some write U+F03A for ':'.
  constexpr std::array ends{":Zone.Identifier"sv, ":Zone.Identifier:$DATA"sv, "\xEF\x80\xBAZone.Identifier"sv};
  return std::ranges::any_of(names, [&](std::string_view known) { return equal_but_for_case(name, known); }) ||
         std::ranges::any_of(ends, [&](std::string_view end) { return ends_but_for_case(name, end); }) ||
         name.starts_with("~$");  // the lock of a document that Microsoft Office has open
}

}  // namespace

bool is_hidden_path(std::string_view path) {
  for (std::size_t slash = path.find('/'); slash != std::string_view::npos; slash = path.find('/')) {
    if (is_hidden_name(path.substr(0, slash))) return true;
    path.remove_prefix(slash + 1);
  }
  return is_hidden_name(path);
}

bool is_parameters_name(std::string_view path) { return ends_but_for_case(path, parameters_extension); }

bool is_volume_name(std::string_view path) {
  if (path.empty() || path.back() < '0' || path.back() > '9') return false;
  const std::string_view stem = without_extension(path);
  const std::string extension = lower_case(path.substr(stem.size()));
  const std::size_t digits = extension.size() - 1 - extension.find_last_not_of("0123456789");
  if (extension.size() == 4 && extension.starts_with(".z")) return digits == 2;
  const std::string inner = lower_case(stem.substr(without_extension(stem).size()));
  constexpr std::array archives{".7z", ".zip", ".tar", ".tgz", ".gz", ".bz2", ".xz", ".zst"};
  return extension.size() == 4 && digits == 3 && std::find(archives.begin(), archives.end(), inner) != archives.end();
}

std::string zip_name_as_utf8(std::string_view name) {
  constexpr std::u16string_view upper_half =
      u"\u00C7\u00FC\u00E9\u00E2\u00E4\u00E0\u00E5\u00E7\u00EA\u00EB\u00E8\u00EF\u00EE\u00EC\u00C4\u00C5"
      u"\u00C9\u00E6\u00C6\u00F4\u00F6\u00F2\u00FB\u00F9\u00FF\u00D6\u00DC\u00A2\u00A3\u00A5\u20A7\u0192"
      u"\u00E1\u00ED\u00F3\u00FA\u00F1\u00D1\u00AA\u00BA\u00BF\u2310\u00AC\u00BD\u00BC\u00A1\u00AB\u00BB"
      u"\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510"
      u"\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567"
      u"\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580"
      u"\u03B1\u00DF\u0393\u03C0\u03A3\u03C3\u00B5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229"
      u"\u2261\u00B1\u2265\u2264\u2320\u2321\u00F7\u2248\u00B0\u2219\u00B7\u221A\u207F\u00B2\u25A0\u00A0";
  std::string_view rest = name;
  while (utf8_character_size(rest) != 0) rest.remove_prefix(utf8_character_size(rest));
  if (rest.empty()) return std::string(name);
  Bytes wide{0xFE, 0xFF};
  for (const std::uint8_t byte : as_bytes(name))
    append_big_endian(wide, byte < 0x80 ? byte : upper_half[byte - 0x80U], 2);
  return decode_text(wide).value_or(std::string(name));
}

std::string_view without_extension(std::string_view path) {
  const std::size_t mark = path.find_last_of("./");
  return mark != std::string_view::npos && path[mark] == '.' ? path.substr(0, mark) : path;
}

std::string composed_name(const std::string& name) {
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> normal(
      utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())), &std::free);
  return normal ? reinterpret_cast<const char*>(normal.get()) : name;
}

std::string normal_path(std::string_view path) {
  std::vector<std::string> parts;
  for (const std::string_view part : split(path, '/')) {
    if (part == ".." && !parts.empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (!part.empty() && part != ".") {
      parts.emplace_back(part);
    }
  }
  return (path.starts_with('/') ? "/" : "") + join(parts, "/");
}

}  // namespace sigconform
