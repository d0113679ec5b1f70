#include "engine/os/glob.h"

#include <array>
#include <locale>
#include <optional>
#include <utility>

namespace sigconform {
namespace {

/// UTF-8 sorts as the characters do, so a character's bytes can stand for it.
std::string_view take_character(std::string_view& text) {
  std::size_t size = 1;
  if (static_cast<unsigned char>(text.front()) >= 0xC0) {
    while (size < text.size() && (text[size] & 0xC0) == 0x80) ++size;
  }
  const std::string_view character = text.substr(0, size);
  text.remove_prefix(size);
  return character;
}

std::string_view take_literal(std::string_view& glob) {
  if (glob.size() > 1 && glob.front() == '\\') glob.remove_prefix(1);
  return take_character(glob);
}

/// If `set` begins with a class such as [:digit:], takes that and tells whether the character is in it.
std::optional<bool> take_class(std::string_view& set, char character) {
  using Type = std::ctype_base;
  static const std::array<std::pair<std::string_view, Type::mask>, 12> classes{{{"[:alnum:]", Type::alnum},
                                                                                {"[:alpha:]", Type::alpha},
                                                                                {"[:blank:]", Type::blank},
                                                                                {"[:cntrl:]", Type::cntrl},
                                                                                {"[:digit:]", Type::digit},
                                                                                {"[:graph:]", Type::graph},
                                                                                {"[:lower:]", Type::lower},
                                                                                {"[:print:]", Type::print},
                                                                                {"[:punct:]", Type::punct},
                                                                                {"[:space:]", Type::space},
                                                                                {"[:upper:]", Type::upper},
                                                                                {"[:xdigit:]", Type::xdigit}}};
  for (const auto& [name, mask] : classes) {
    if (!set.starts_with(name)) continue;
    set.remove_prefix(name.size());
    return std::use_facet<std::ctype<char>>(std::locale::classic()).is(mask, character);
  }
  return std::nullopt;
}

/// Takes the set with which `glob` begins, and tells whether the character is in it. Nothing if it is never closed.
std::optional<bool> take_set(std::string_view& glob, std::string_view character) {
  std::string_view set = glob.substr(1);
  const bool negated = set.starts_with('!') || set.starts_with('^');
  if (negated) set.remove_prefix(1);
  bool found = false;
  for (bool first = true; !set.empty() && (first || set.front() != ']'); first = false) {
    if (const std::optional<bool> in_class = take_class(set, character.front())) {
      found = found || *in_class;
      continue;
    }
    const std::string_view least = take_literal(set);
    const bool is_range = set.size() > 1 && set[0] == '-' && set[1] != ']';
    if (is_range) set.remove_prefix(1);
    const std::string_view greatest = is_range ? take_literal(set) : least;
    found = found || (least.compare(character) <= 0 && character.compare(greatest) <= 0);
  }
  if (set.empty()) return std::nullopt;
  glob = set.substr(1);
  return found != negated;
}

bool take_match(std::string_view& glob, std::string_view character) {
  if (glob.starts_with('[')) {
    if (const std::optional<bool> in_set = take_set(glob, character)) return *in_set;
  }
  const bool any = glob.starts_with('?');
  return !glob.empty() && (take_literal(glob) == character || any);
}

}  // namespace

bool matches_glob(std::string_view glob, std::string_view text) {
  // After a mismatch only the latest star needs to take one character more, so the time is never exponential.
  std::optional<std::string_view> after_star;
  std::string_view left_by_star;
  while (!text.empty()) {
    if (glob.starts_with('*')) {
      glob.remove_prefix(1);
      after_star = glob;
      left_by_star = text;
    } else if (!take_match(glob, take_character(text))) {
      if (!after_star) return false;
      take_character(left_by_star);
      glob = *after_star;
      text = left_by_star;
    }
  }
  return glob.find_first_not_of('*') == std::string_view::npos;
}

bool matches_any_glob(const std::vector<std::string>& globs, std::string_view path) {
  constexpr std::size_t longest_path = 4096;
  for (std::string_view glob : globs) {
    const bool from_start = glob.starts_with("./");
    if (from_start) glob.remove_prefix(2);
    if (glob.ends_with('/')) glob.remove_suffix(1);
    std::string_view part = path;
    while (true) {
      const std::size_t slash = part.rfind('/');
      if (matches_glob(glob, part)) return true;
      if (slash == std::string::npos) break;
      if (!from_start && matches_glob(glob, part.substr(slash + 1))) return true;
      if (slash > longest_path) break;  // only a hostile archive has such a name, and it would take quadratic time
      part = part.substr(0, slash);
    }
  }
  return false;
}

}  // namespace sigconform
