#include "engine/input/input_files.h"

#include <algorithm>
#include <cerrno>
#include <set>
#include <unordered_map>
#include <utility>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/input/archive_type.h"
#include "engine/input/file_names.h"
#include "engine/input/folder_listing.h"
#include "engine/input/open_file.h"
#include "engine/input/parameters_file.h"
#include "engine/os/glob.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

/// Those among `names` that are .params files which a block among them uses. `folder` is what stands before each name.
std::set<std::string_view> used_parameters(const std::string& folder, const std::vector<std::string_view>& names) {
  std::unordered_multimap<std::string_view, std::string_view> by_stem;
  for (const std::string_view name : names) {
    if (is_parameters_name(name)) by_stem.emplace(without_extension(name), name);
  }
  std::set<std::string_view> used;
  if (by_stem.empty()) return used;
  ReadBuffer buffer;
  for (const std::string_view name : names) {
    if (is_parameters_name(name)) continue;
    for (auto [entry, end] = by_stem.equal_range(without_extension(name)); entry != end; ++entry) {
      if (uses_parameters(folder + std::string(name), folder + std::string(entry->second), buffer)) {
        used.insert(entry->second);
      }
    }
  }
  return used;
}

/// A tool for version control keeps the former versions of files there.
bool is_store_of_versions(const std::string& folder) {
  return std::ranges::any_of(
      std::array{std::pair{"/.git", "/HEAD"}, std::pair{"/.hg", "/requires"}, std::pair{"/.svn", "/wc.db"}},
      [&](const auto& store) { return folder.ends_with(store.first) && file_status(folder + store.second).exists(); });
}

bool is_archive_file(const std::string& path) {
  OpenFile file;
  ReadBuffer head;
  return !file.open(path.c_str()) && !file.read_head(head, archive_head_size) && archive_type(head.bytes());
}

class FileLister {
 public:
  FileLister(const Selection& selection, unsigned threads)
      : selection_(selection),
        threads_(threads),
        peeker_({.selection = selection}),
        no_folder_(&list_.folders.emplace_back()) {}

  InputList list(const std::vector<std::string>& paths) {
    std::vector<std::string_view> files;
    if (std::ranges::any_of(paths, is_parameters_name)) {
      std::ranges::copy_if(paths, std::back_inserter(files),
                           [](const std::string& path) { return file_status(path).is(FileKind::regular); });
    }
    const std::set<std::string_view> parameters = used_parameters({}, files);
    for (const std::string& path : paths) add_named(path, parameters.contains(path));
    return std::move(list_);
  }

 private:
  void add_named(const std::string& path, bool is_used_as_parameters) {
    if (path == "-") {
      list_.files.push_back({no_folder_, path, InputFile::Kind::standard_input});
      return;
    }
    const FileStatus status = file_status(path);
    if (const std::size_t size = status.exists() ? path.size() : size_of_file_path(path); size != path.size()) {
      list_.files.push_back(
          {.folder = no_folder_, .name = path.substr(0, size), .part = &list_.folders.emplace_back(path.substr(size))});
      return;
    }
    if (const int error = status.exists() ? 0 : link_status(path).error; error != 0 && error != EACCES) {
      throw RunError("cannot read " + path + ": " + system_cause(error));
    }
    if (status.is(FileKind::folder)) {
      const std::string folder = path_within(path, "");
      add_folder(FolderListing(folder), folder.size(), false);
    } else if (is_used_as_parameters) {
      list_.ledger.enter(Fate::parameters, 0);
    } else {
      const bool special = status.exists() && !status.is(FileKind::regular);
      const bool matched = matches_any_glob(selection_.include, std::string_view(path).substr(path.rfind('/') + 1));
      list_.files.push_back({no_folder_, path, special ? InputFile::Kind::named_special : InputFile::Kind::regular,
                             matched ? Inclusion::matched : Inclusion::named});
    }
  }

  /// A folder whose entries are being added. Globs see what follows the first `root_size` characters of a path.
  struct OpenFolder {
    const std::string& path;  ///< it ends in '/'
    std::size_t root_size = 0;
    bool is_hidden = false;

    bool hides(const FolderListing::Entry& entry) const { return is_hidden || is_hidden_path(entry.name); }
    std::string path_of(const FolderListing::Entry& entry) const { return path + std::string(entry.name); }
  };

  /// Why an entry is not even opened, if so.
  std::optional<Fate> reason_to_leave(const OpenFolder& folder, const FolderListing::Entry& entry, bool hidden) const {
    if (!hidden && selection_.exclude.empty()) return std::nullopt;
    const std::string path = folder.path_of(entry);
    if (matches_any_glob(selection_.exclude, std::string_view(path).substr(folder.root_size))) {
      return hidden ? Fate::side_file : Fate::excluded;
    }
    if (!hidden || entry.kind == FileKind::regular) return std::nullopt;
    // A hidden link may lead anywhere, and to folders that must be searched in full under their own names.
    if (!link_status(path).is(FileKind::folder) || is_store_of_versions(path)) return Fate::side_file;
    return std::nullopt;
  }

  void add_folder(const FolderListing& listing, std::size_t root_size, bool is_hidden) {
    const std::string& path = listing.path();
    const std::string name = path.substr(0, std::max<std::size_t>(path.size() - 1, 1));
    if (const FileStatus status = file_status(path);
        !is_hidden && status.exists() && !walked_.insert(status.identity).second) {
      return list_.ledger.enter(Fate::revisited, 0, name);
    }
    if (listing.error() != 0 && is_hidden) return list_.ledger.enter(Fate::side_file, 0);
    if (listing.error() != 0) {
      list_.files.push_back({no_folder_, name, InputFile::Kind::unreadable_folder, Inclusion::named,
                             static_cast<std::uint16_t>(listing.error())});
    }
    const OpenFolder folder{list_.folders.emplace_back(path), root_size, is_hidden};
    std::vector<std::string> subfolders;
    std::vector<std::string_view> files;
    for (const FolderListing::Entry& entry : listing.entries()) {
      if (entry.kind == FileKind::regular) files.push_back(entry.name);
      if (entry.kind == FileKind::folder && !reason_to_leave(folder, entry, folder.hides(entry))) {
        subfolders.push_back(folder.path_of(entry) + '/');
      }
    }
    const std::set<std::string_view> parameters = used_parameters(path, std::exchange(files, {}));
    FolderReader inner(std::move(subfolders), threads_);
    const std::size_t needed = list_.files.size() + listing.entries().size();
    if (needed > list_.files.capacity()) list_.files.reserve(std::max(needed, list_.files.size() / 2 * 3));
    for (const FolderListing::Entry& entry : listing.entries()) {
      const bool hidden = folder.hides(entry);
      if (parameters.contains(entry.name)) {
        list_.ledger.enter(Fate::parameters, 0);
      } else if (const std::optional<Fate> reason = reason_to_leave(folder, entry, hidden)) {
        list_.ledger.enter(*reason, 0, path, entry.name);
      } else if (entry.kind == FileKind::folder) {
        add_folder(*inner.next(), root_size, hidden);
      } else {
        add_found(folder, entry, hidden);
      }
    }
  }

  void add_found(const OpenFolder& folder, const FolderListing::Entry& entry, bool hidden) {
    const bool regular = entry.kind == FileKind::regular;
    const bool matched = selection_.include.empty() ||
                         matches_any_glob(selection_.include, folder.path_of(entry).substr(folder.root_size));
    InputFile file{&folder.path, std::string(entry.name),
                   regular ? InputFile::Kind::regular : InputFile::Kind::found_special,
                   matched ? Inclusion::matched : Inclusion::members_only};
    if ((matched || (regular && is_archive_file(file.path()))) && (!hidden || peeker_.peek(file) != Holding::nothing)) {
      list_.files.push_back(std::move(file));
    } else {
      list_.ledger.enter(hidden ? Fate::side_file : Fate::excluded, 0, folder.path, entry.name);
    }
  }

  const Selection& selection_;
  unsigned threads_;
  RecordFinder peeker_;
  InputList list_;
  const std::string* no_folder_;
  std::set<FileIdentity> walked_;
};

}  // namespace

std::size_t size_of_file_path(const std::string& path) {
  if (link_status(path).exists()) return path.size();
  for (std::size_t size = path.size(); size != 0 && (size = path.find_last_of("!#", size - 1)) != std::string::npos;) {
    if (file_status(path.substr(0, size)).is(FileKind::regular)) return size;
  }
  return path.size();
}

InputList list_input_files(const std::vector<std::string>& paths, const Selection& selection, unsigned threads) {
  return FileLister(selection, threads).list(paths);
}

void take_out_of_folders(InputList& list, const std::vector<std::string>& paths) {
  if (paths.empty()) return;
  // Names are compared first, since a run may list very many files.
  std::unordered_multimap<std::string, const std::string*> by_name;
  for (const std::string& path : paths) by_name.emplace(folded_name(name_part(path)), &path);
  std::erase_if(list.files, [&](const InputFile& file) {
    const auto [first, end] = by_name.equal_range(folded_name(file.name));
    return !file.folder->empty() &&
           std::any_of(first, end, [&](const auto& entry) { return same_file(file.path(), *entry.second); });
  });
}

}  // namespace sigconform
