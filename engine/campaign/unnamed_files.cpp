#include "engine/campaign/delivered_files.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/campaign/campaign_plan.h"
#include "engine/os/file.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

constexpr std::size_t most_entries_beside_plan = 5000;
constexpr std::uint64_t most_bytes_beside_plan = std::uint64_t{256} << 20U;

/// `part` is what a set names of a file, such as "!pad/1.bin", or empty for all of it.
bool lies_in(const std::string& member, const std::string& part) {
  return member.starts_with(part) && (part.empty() || part.ends_with('/') || member.size() == part.size() ||
                                      std::string_view("/!#").find(member[part.size()]) != std::string_view::npos);
}

}  // namespace

bool is_small_folder(const std::string& folder) {
  std::vector<std::string> waiting{folder};
  std::size_t entries = 0;
  std::uint64_t bytes = 0;
  const auto is_small = [&] { return entries <= most_entries_beside_plan && bytes <= most_bytes_beside_plan; };
  while (!waiting.empty() && is_small()) {
    const std::string current = std::move(waiting.back());
    waiting.pop_back();
    list_folder(current, [&](std::string_view name, FileKind kind) {
      if (name.starts_with('.')) return;
      ++entries;
      if (kind == FileKind::folder) waiting.push_back(path_within(current, name));
      if (kind == FileKind::regular && is_small()) bytes += file_status(path_within(current, name)).size;
    });
  }
  return is_small();
}

UnnamedFiles find_unnamed(const CampaignPlan& plan, const InputList& around, const std::vector<InputList>& named,
                          const std::vector<std::string>& own_files, const Limits& limits) {
  // By identity, since a plan may reach a file through a link, or from the root.
  std::set<FileIdentity> own;
  for (const std::string& path : own_files) own.insert(file_status(path).identity);
  std::map<FileIdentity, std::vector<std::string>> parts;
  for (const RecordSet& set : plan.sets) {
    if (set.parameters) parts[file_status(set.parameters_path).identity].emplace_back();
  }
  for (const InputList& list : named) {
    for (const InputFile& file : list.files) {
      // A set does not take the plan's own files from its folders.
      const FileIdentity identity = file_status(file.path()).identity;
      if (file.folder->empty() || !own.contains(identity))
        parts[identity].push_back(file.part != nullptr ? *file.part : "");
    }
  }

  UnnamedFiles unnamed;
  const InputOptions options{.limits = limits};
  RecordFinder finder(options);
  const auto search = [&](const InputFile& file, const std::vector<std::string>& taken) {
    if (std::ranges::count(taken, "") != 0) return;
    if (taken.empty() && finder.peek(file) == Holding::nothing) {
      ++unnamed.other_files;
      return;
    }
    const std::string name = name_in_delivery(plan, file.path());
    const std::size_t before = unnamed.names.size();
    finder.find_in_file(file, [&](const FoundRecord& found) {
      const auto holds_it = [&](const std::string& part) { return lies_in(found.member, part); };
      if (!found.is_other_file && std::ranges::none_of(taken, holds_it)) unnamed.names.push_back(name + found.member);
    });
    if (taken.empty() && unnamed.names.size() == before) unnamed.names.push_back(name);
  };
  for (const InputFile& file : around.files) {
    const FileIdentity identity = file_status(file.path()).identity;
    if (!own.contains(identity)) search(file, parts[identity]);
  }
  // An export of pen data may hold the record too.
  const InputList read_by_plan = list_input_files(plan.files, {});
  for (const InputFile& file : read_by_plan.files) {
    const FileIdentity identity = file_status(file.path()).identity;
    if (own.erase(identity) != 0 && finder.peek(file) == Holding::record) search(file, parts[identity]);
  }
  unnamed.records = unnamed.names.size();
  return unnamed;
}

}  // namespace sigconform
