#pragma once

#include <atomic>
#include <deque>
#include <map>
#include <string>
#include <vector>

#include "engine/facts/evidence.h"

namespace sigconform {

/// A folder of pen data, in which each record has the file with its own stem, or a numbered file for each
/// representation. Threads may share it.
class SourceFolder {
 public:
  /// Tries each file, and keeps none in memory. Throws RunError if no file is pen data.
  SourceFolder(std::string path, PenDataOptions options, const Limits& limits);

  const std::string& path() const { return path_; }

  /// The files that are pen data. The folder may hold others, such as the records themselves.
  std::vector<std::string> paths() const;

  /// By each of those paths, the SHA-256 of its bytes. A file that has other bytes later is compared with no record.
  std::map<std::string, std::string> hashes() const;

  /// Gives `evidence` the source of the record that reports call `record_path`, or else the reason why it has none.
  void pair(const std::string& record_path, Evidence& evidence) const;

  /// The names of the sources that no record has been paired with.
  std::vector<std::string> unpaired() const;

 private:
  struct Source {
    std::string name;   ///< its path within the folder
    std::string fault;  ///< why it is no pen data; empty if it is
    std::string sha256;
    mutable std::atomic<bool> paired = false;
  };

  PenData read(const Source& source) const;
  std::vector<const Source*> candidates_for(const std::string& record_file, const std::string& suffix) const;
  std::vector<std::vector<const Source*>> numbered_candidates_for(const std::string& record_file) const;
  void add_source(const std::vector<const Source*>& candidates, Evidence& evidence) const;

  std::string path_;
  PenDataOptions options_;
  Limits limits_;
  std::deque<Source> sources_;
  std::multimap<std::string, const Source*> by_stem_;  ///< in lower case
};

}  // namespace sigconform
