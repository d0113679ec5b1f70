#include "tools/cli/arguments.h"

#include <algorithm>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/input/file_names.h"
#include "engine/os/folder.h"
#include "engine/os/glob.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

std::string glob_for_part(const std::string& part) {
  if (part == "*.*") return "*";  // on Windows, this has always meant every name
  std::string glob;
  for (const char c : folded_name(part)) glob += c == '[' ? "\\[" : std::string(1, c);
  return glob;
}

/// `found` is the start of a path that has no wildcard left, and `rest` is what the pattern has after it.
void add_matches(const std::string& found, const std::string& rest, std::vector<std::string>& matches) {
  const std::size_t wildcard = rest.find_first_of("*?");
  if (wildcard == std::string::npos) {
    if (rest.empty() || link_status(found + rest).exists()) matches.push_back(found + rest);
    return;
  }
  const std::size_t start = folder_part(rest.substr(0, wildcard)).size();
  const std::size_t end = std::min(rest.find('/', wildcard), rest.size());
  const std::string folder = found + rest.substr(0, start);
  const std::string glob = glob_for_part(rest.substr(start, end - start));
  std::vector<std::string> names;
  const int error = list_folder(folder.empty() ? "." : folder, [&](std::string_view name, FileKind kind) {
    const bool can_go_on = end == rest.size() || kind == FileKind::folder;
    if (can_go_on && !is_hidden_path(name) && matches_glob(glob, folded_name(std::string(name))))
      names.emplace_back(name);
  });
  // To go on would leave that folder's records untested in silence.
  if (error != 0 && error != ENOENT) throw RunError("cannot read " + folder + ": " + system_cause(error));
  std::sort(names.begin(), names.end());
  for (const std::string& name : names) add_matches(folder + name, rest.substr(end), matches);
}

}  // namespace

std::vector<std::string> expand_wildcards(const std::string& pattern) {
  std::vector<std::string> matches;
  add_matches("", pattern, matches);
  // A file that is named "-" is not standard input.
  if (pattern != "-") std::replace(matches.begin(), matches.end(), std::string("-"), std::string("./-"));
  return matches.empty() ? std::vector{pattern} : matches;
}

}  // namespace sigconform
