#include "engine/input/folder_listing.h"

#include <algorithm>
#include <atomic>
#include <future>

#include "engine/os/folder.h"

namespace sigconform {

FolderListing::FolderListing(const std::string& path) {
  error_ = list_folder(path, [this](std::string_view name, FileKind kind) {
    packed_.append(1, static_cast<char>(kind)).append(name) += '\0';
  });
  for (std::size_t at = 0; at < packed_.size(); at += entries_.back().name.size() + 2) {
    entries_.push_back({&packed_[at + 1], static_cast<FileKind>(packed_[at])});
  }
  std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) { return a.name < b.name; });
}

void FolderReader::read_ahead(const std::vector<std::string>& paths) {
  // Fewer may take less time than to start a thread.
  constexpr std::size_t least_folders_per_thread = 4;
  const std::size_t threads = std::min<std::size_t>(threads_, paths.size() / least_folders_per_thread);
  if (threads < 2) return;
  std::vector<std::unique_ptr<const FolderListing>> listings(paths.size());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = 0; (i = next++) < paths.size();) listings[i] = std::make_unique<FolderListing>(paths[i]);
  };
  std::vector<std::future<void>> helpers;
  // If no thread can start, the work is deferred, and none is left by then.
  while (helpers.size() + 1 < threads) helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
  for (std::size_t i = 0; i < paths.size(); ++i) ready_.emplace(paths[i], std::move(listings[i]));
}

std::unique_ptr<const FolderListing> FolderReader::take(const std::string& path) {
  auto ready = ready_.extract(path);
  return ready ? std::move(ready.mapped()) : std::make_unique<FolderListing>(path);
}

}  // namespace sigconform
