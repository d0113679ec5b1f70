#include "engine/operations/verify_files.h"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <map>
#include <memory>
#include <set>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/input/file_names.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

std::map<std::string, FileKind> entries_of(const std::string& folder) {
  std::map<std::string, FileKind> entries;
  list_folder(folder, [&](std::string_view name, FileKind kind) { entries.emplace(name, kind); });
  return entries;
}

class Spellings {
 public:
  Spellings(const std::string& plan_path, const CampaignInfo& stored) : base_(folder_part(plan_path) + "./") {
    for (const DeliveredFile& file : stored.files) add(file.name);
    for (const std::string& name : stored.excluded) add(name);
  }

  bool any_is_respelled() const {
    return std::ranges::any_of(by_folder_, [&](const auto& folder) {
      const std::map<std::string, FileKind> entries = entries_of(base_ + folder.first);
      return std::ranges::any_of(
          entries, [&](const auto& entry) { return stored_name(folder.first, entry.first, entries) != entry.first; });
    });
  }

  /// Returns the folder of the plan within `copy`.
  std::string copy_into(const TemporaryFolder& copy) {
    std::string inner = "delivery/";
    for (const std::string& start : outside_) {
      while (std::ranges::count(inner, '/') <= std::ranges::count(start, '/')) inner += "delivery/";
    }
    copy_folder(copy, base_, inner, "", [](const std::string& /*name*/) { return true; });
    std::set<std::string> above;
    for (const std::string& start : outside_) above.insert(folder_part(start));
    for (const std::string& folder : above) {
      copy_folder(copy, base_ + folder, inner, folder,
                  [&](const std::string& name) { return outside_.contains(name); });
    }
    return copy.path(inner);
  }

 private:
  void add(const std::string& stored) {
    if (is_rooted(stored)) return;
    const std::string name = normal_path(stored);
    std::string folder;
    for (const std::string_view view : split(name, '/')) {
      const std::string part(view);
      if (part != ".." && folder.ends_with("../")) outside_.insert(folder + part);
      if (std::ranges::any_of(part, [](char c) { return (c & 0x80) != 0; }))
        by_folder_[folder].emplace(composed_name(part), part);
      folder += part + '/';
    }
  }

  /// An entry that has the stored spelling keeps it from any other.
  std::string stored_name(const std::string& folder, const std::string& name,
                          const std::map<std::string, FileKind>& entries) const {
    const auto names = by_folder_.find(folder);
    if (names == by_folder_.end()) return name;
    const auto found = names->second.find(composed_name(name));
    return found == names->second.end() || entries.contains(found->second) ? name : found->second;
  }

  /// `folder` is the name of `source` in the reports.
  void copy_folder(const TemporaryFolder& copy, const std::string& source, const std::string& inner,
                   const std::string& folder, const std::function<bool(const std::string&)>& is_wanted) {
    const FileIdentity identity = file_status(source).identity;
    if (identity == file_status(copy.root()).identity || !open_folders_.insert(identity).second) return;
    make_folders(copy.path(normal_path(inner + folder)));
    const std::map<std::string, FileKind> entries = entries_of(source);
    for (const auto& [entry, kind] : entries) {
      const std::string name = folder + stored_name(folder, entry, entries);
      if (!is_wanted(name)) continue;
      if (kind == FileKind::folder)
        copy_folder(copy, source + entry + '/', inner, name + '/', [](const std::string& /*name*/) { return true; });
      if (kind != FileKind::regular) continue;
      const std::string target = normal_path(inner + name);
      // The second would hide the first from the test.
      if (file_status(copy.path(target)).exists())
        throw RunError("two files have the name " + name + " in different spellings");
      copy.write(target, read_file(source + entry, std::numeric_limits<std::uint32_t>::max() - 1));
    }
    open_folders_.erase(identity);
  }

  std::string base_;
  std::map<std::string, std::map<std::string, std::string>> by_folder_;  ///< each name that is not ASCII, by its form C
  std::set<std::string> outside_;        ///< what the plan leads to beside its folder, such as "../statement.yaml"
  std::set<FileIdentity> open_folders_;  ///< so that a link to one of them ends the walk
};

}  // namespace

bool differs_in_line_ends_only(const std::string& path, const std::string& sha256) {
  constexpr std::size_t largest_text = std::size_t{256} << 20U;
  if (!file_status(path).is(FileKind::regular) || file_status(path).size > largest_text) return false;
  const Bytes bytes = read_file(path, largest_text);
  std::vector<std::string> lines;
  for (std::string_view line : split(as_text(bytes), '\n')) {
    if (line.ends_with('\r')) line.remove_suffix(1);
    lines.emplace_back(line);
  }
  return std::ranges::any_of(std::array{"\n", "\r\n"}, [&](const char* line_end) {
    return hex_digits(sigconform::sha256(as_bytes(join(lines, line_end)))) == sha256;
  });
}

std::optional<std::string> restore_spellings(const std::string& plan_path, const CampaignInfo& stored,
                                             std::optional<TemporaryFolder>& copy) {
  Spellings spellings(plan_path, stored);
  if (!spellings.any_is_respelled()) return std::nullopt;
  const std::string& stored_plan = stored.files.front().name;
  const std::string plan = name_part(plan_path);
  return spellings.copy_into(copy.emplace()) + (composed_name(plan) == composed_name(stored_plan) ? stored_plan : plan);
}

}  // namespace sigconform
