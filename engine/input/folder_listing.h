#pragma once

#include <map>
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

  explicit FolderListing(const std::string& path);
  FolderListing(const FolderListing&) = delete;
  FolderListing& operator=(const FolderListing&) = delete;

  const std::vector<Entry>& entries() const { return entries_; }
  /// The error number that ended the reading, or 0.
  int error() const { return error_; }

 private:
  std::string packed_;  ///< for each entry its kind, its name and a zero
  std::vector<Entry> entries_;
  int error_ = 0;
};

/// Lists folders, some of them ahead of need and on several threads.
class FolderReader {
 public:
  explicit FolderReader(unsigned threads) : threads_(threads) {}

  void read_ahead(const std::vector<std::string>& paths);
  std::unique_ptr<const FolderListing> take(const std::string& path);

 private:
  unsigned threads_;
  std::map<std::string, std::unique_ptr<const FolderListing>> ready_;
};

}  // namespace sigconform
