#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/os/file.h"

namespace sigconform {

/// A folder's entries in order of name, all in one block of memory.
class FolderListing {
 public:
  struct Entry {
    std::string_view name;
    FileKind kind = FileKind::regular;
  };

  explicit FolderListing(std::string path);
  FolderListing(const FolderListing&) = delete;
  FolderListing& operator=(const FolderListing&) = delete;

  const std::string& path() const { return path_; }
  const std::vector<Entry>& entries() const { return entries_; }
  /// The error number that ended the reading, or 0.
  int error() const { return error_; }

 private:
  std::string path_;
  std::string packed_;  ///< for each entry its kind, its name and a zero
  std::vector<Entry> entries_;
  int error_ = 0;
};

/// Lists folders in their order, a few of them ahead of need and on several threads.
class FolderReader {
 public:
  FolderReader(std::vector<std::string> paths, unsigned threads)
      : paths_(std::move(paths)), listings_(paths_.size()), threads_(threads) {}

  std::unique_ptr<const FolderListing> next();

 private:
  void read_ahead();

  std::vector<std::string> paths_;
  std::vector<std::unique_ptr<const FolderListing>> listings_;
  std::size_t next_ = 0;
  unsigned threads_;
};

}  // namespace sigconform
