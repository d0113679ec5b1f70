#include "engine/input/file_names.h"

#include <algorithm>

#include "engine/base/text.h"
#include "engine/os/glob.h"

namespace sigconform {
namespace {

constexpr std::size_t longest_path = 4096;

bool equal_but_for_case(std::string_view one, std::string_view other) {
  const auto folded = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : int{c}; };
  return std::equal(one.begin(), one.end(), other.begin(), other.end(),
                    [&](char a, char b) { return folded(a) == folded(b); });
}

bool is_hidden_name(std::string_view name) {
  if (name.starts_with('.')) return name != "." && name != "..";
  return name == "__MACOSX" || equal_but_for_case(name, "Thumbs.db") || equal_but_for_case(name, "desktop.ini");
}

}  // namespace

bool is_hidden_path(std::string_view path) {
  for (std::size_t slash = path.find('/'); slash != std::string_view::npos; slash = path.find('/')) {
    if (is_hidden_name(path.substr(0, slash))) return true;
    path.remove_prefix(slash + 1);
  }
  return is_hidden_name(path);
}

bool matches_any_glob(const std::vector<std::string>& globs, std::string_view path) {
  for (std::string glob : globs) {
    if (glob.starts_with("./")) glob.erase(0, 2);
    if (glob.ends_with('/')) glob.pop_back();
    std::string_view part = path;
    while (true) {
      const std::size_t slash = part.rfind('/');
      if (matches_glob(glob, part)) return true;
      if (slash == std::string::npos) break;
      if (matches_glob(glob, part.substr(slash + 1))) return true;
      if (slash > longest_path) break;  // only a hostile archive has such a name, and it would take quadratic time
      part = part.substr(0, slash);
    }
  }
  return false;
}

bool is_parameters_name(std::string_view path) {
  return equal_but_for_case(path.substr(path.size() - std::min(path.size(), parameters_extension.size())),
                            parameters_extension);
}

std::string_view without_extension(std::string_view path) {
  const std::size_t mark = path.find_last_of("./");
  return mark != std::string_view::npos && path[mark] == '.' ? path.substr(0, mark) : path;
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
