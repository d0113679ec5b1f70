#include "engine/input/input_files.h"

#include <algorithm>
#include <cerrno>
#include <set>
#include <unordered_map>
#include <unordered_set>

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/input/archive_type.h"
#include "engine/input/file_names.h"
#include "engine/input/folder_listing.h"
#include "engine/input/open_file.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

/// Tells which .params files of a set of names have a block beside them.
class PairedParameters {
 public:
  template <typename Names, typename BlockName>
  PairedParameters(const Names& names, BlockName block_name) {
    std::unordered_set<std::string_view> wanted;
    for (const auto& name : names) {
      if (is_parameters_name(block_name(name))) wanted.insert(without_extension(block_name(name)));
    }
    if (wanted.empty()) return;
    for (const auto& name : names) {
      if (!is_parameters_name(block_name(name))) paired_.insert(wanted.extract(without_extension(block_name(name))));
    }
  }

  bool contains(std::string_view name) const {
    return is_parameters_name(name) && paired_.contains(without_extension(name));
  }

 private:
  std::unordered_set<std::string_view> paired_;
};

bool is_archive_file(const std::string& path) {
  OpenFile file;
  ReadBuffer head;
  return !file.open(path.c_str()) && !file.read_head(head, archive_head_size) && archive_type(head.bytes());
}

class FileLister {
 public:
  FileLister(const Selection& selection, unsigned threads)
      : selection_(selection), threads_(threads), no_folder_(&list_.folders.emplace_back()) {}

  InputList list(const std::vector<std::string>& paths) {
    const PairedParameters paired(paths, [](const std::string& path) { return std::string_view(path); });
    for (const std::string& path : paths) add_named(path, paired.contains(path));
    return std::move(list_);
  }

 private:
  void add_named(const std::string& path, bool is_paired) {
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
      add_folder(FolderListing(folder), folder.size());
    } else if (is_paired) {
      ++list_.skipped.parameters;
    } else {
      const bool special = status.exists() && !status.is(FileKind::regular);
      const bool matched = matches_any_glob(selection_.include, std::string_view(path).substr(path.rfind('/') + 1));
      list_.files.push_back({no_folder_, path, special ? InputFile::Kind::named_special : InputFile::Kind::regular,
                             matched ? Inclusion::matched : Inclusion::named});
    }
  }

  /// `within` is the entry's path as globs see it.
  bool is_excluded(const std::string& within) const { return matches_any_glob(selection_.exclude, within); }

  std::vector<std::string> subfolders(const FolderListing& listing, std::size_t root_size) {
    std::vector<std::string> paths;
    for (const FolderListing::Entry& entry : listing.entries()) {
      if (entry.kind != FileKind::folder) continue;
      const std::string inner = listing.path() + std::string(entry.name);
      if (!is_hidden_path(entry.name) && !is_excluded(inner.substr(root_size))) paths.push_back(inner + '/');
    }
    return paths;
  }

  /// The listing's path ends in '/'. Globs see what follows its first `root_size` characters.
  void add_folder(const FolderListing& listing, std::size_t root_size) {
    const std::string& path = listing.path();
    const FileStatus status = file_status(path);
    if (status.exists() && !walked_.insert(status.identity).second) {
      ++list_.skipped.revisited;
      return;
    }
    if (listing.error() != 0) {
      list_.files.push_back({no_folder_, path.substr(0, std::max<std::size_t>(path.size() - 1, 1)),
                             InputFile::Kind::unreadable_folder, Inclusion::named,
                             static_cast<std::uint16_t>(listing.error())});
    }
    FolderReader inner(subfolders(listing, root_size), threads_);
    const std::string* const folder = &list_.folders.emplace_back(path);
    const PairedParameters paired(listing.entries(), [](const FolderListing::Entry& entry) {
      return entry.kind == FileKind::folder ? std::string_view() : entry.name;
    });
    const std::size_t needed = list_.files.size() + listing.entries().size();
    if (needed > list_.files.capacity()) list_.files.reserve(std::max(needed, list_.files.size() / 2 * 3));

    std::string within;
    for (const FolderListing::Entry& entry : listing.entries()) {
      within.assign(path, root_size).append(entry.name);
      if (is_hidden_path(entry.name)) {
        ++list_.skipped.hidden;
      } else if (entry.kind != FileKind::folder && paired.contains(entry.name)) {
        ++list_.skipped.parameters;
      } else if (is_excluded(within)) {
        ++list_.skipped.excluded;
      } else if (entry.kind == FileKind::folder) {
        add_folder(*inner.next(), root_size);
      } else {
        add_found(folder, entry, within);
      }
    }
  }

  void add_found(const std::string* folder, const FolderListing::Entry& entry, const std::string& within) {
    const bool regular = entry.kind == FileKind::regular;
    const bool matched = selection_.include.empty() || matches_any_glob(selection_.include, within);
    InputFile file{folder, std::string(entry.name), regular ? InputFile::Kind::regular : InputFile::Kind::found_special,
                   matched ? Inclusion::matched : Inclusion::members_only};
    if (matched || (regular && is_archive_file(file.path()))) {
      list_.files.push_back(std::move(file));
    } else {
      ++list_.skipped.excluded;
    }
  }

  const Selection& selection_;
  unsigned threads_;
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

std::size_t take_out_of_folders(InputList& list, const std::vector<std::string>& paths) {
  if (paths.empty()) return 0;
  // Names are compared first, since a run may list very many files.
  std::unordered_multimap<std::string, const std::string*> by_name;
  for (const std::string& path : paths) by_name.emplace(folded_name(name_part(path)), &path);
  return std::erase_if(list.files, [&](const InputFile& file) {
    const auto [first, end] = by_name.equal_range(folded_name(file.name));
    return !file.folder->empty() &&
           std::any_of(first, end, [&](const auto& entry) { return same_file(file.path(), *entry.second); });
  });
}

}  // namespace sigconform
