#include "engine/input/folder_listing.h"

#include <algorithm>
#include <atomic>

#include "engine/os/folder.h"
#include "engine/os/machine.h"

namespace sigconform {

FolderListing::FolderListing(std::string path) : path_(std::move(path)) {
  error_ = list_folder(path_, [this](std::string_view name, FileKind kind) {
    packed_.append(1, static_cast<char>(kind)).append(name) += '\0';
  });
  for (std::size_t at = 0; at < packed_.size(); at += entries_.back().name.size() + 2) {
    entries_.push_back({&packed_[at + 1], static_cast<FileKind>(packed_[at])});
  }
  std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) { return a.name < b.name; });
}

void FolderReader::read_ahead() {
  // Fewer may take less time than to start a thread, and more would take much memory.
  constexpr std::size_t least_per_thread = 4;
  constexpr std::size_t most_at_once = 48;
  const std::size_t end = std::min(next_ + most_at_once, paths_.size());
  const std::size_t threads = std::min<std::size_t>(threads_, (end - next_) / least_per_thread);
  std::atomic<std::size_t> unread = next_;
  share_work(threads, [&] {
    for (std::size_t i = 0; (i = unread++) < end;) listings_[i] = std::make_unique<FolderListing>(paths_[i]);
  });
}

std::unique_ptr<const FolderListing> FolderReader::next() {
  if (!listings_.at(next_)) read_ahead();
  return std::move(listings_[next_++]);
}

}  // namespace sigconform
