#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string>

#include "engine/input/archive_reader.h"
#include "engine/input/parameters_file.h"

namespace sigconform {

/// What members need to know of each other, whatever their order. It takes a pass of its own, so it is made only for
/// an archive with compact blocks, .params files, links or empty members.
class ArchiveIndex {
 public:
  ArchiveIndex(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget);

  std::optional<ParametersFile> parameters_for(const std::string& block_name) const;

  /// Whether a .params member reads as parameters, and a block beside it uses it.
  bool is_used(const std::string& parameters_name) const { return used_.contains(parameters_name); }

  /// The name that is left once links are followed.
  std::string resolve(std::string name) const;
  bool is_folder(const std::string& name) const;

 private:
  void find_uses(const ArchiveInput& input, const Limits& limits, ExpansionBudget& budget);

  std::set<std::string, std::less<>> names_;  ///< of all but folders
  std::set<std::string> used_;
  std::set<std::string> repeated_;  ///< names of .params members that stand twice, so that one would hide the other
  std::map<std::string, std::string, std::less<>> parameters_names_;  ///< by stem
  std::map<std::string, ParametersFile> parameters_;
  std::map<std::string, std::string> links_;
};

/// Makes the index for the first thread that asks for it, and at that one's cost.
class IndexOnDemand {
 public:
  IndexOnDemand(const ArchiveInput& input, const Limits& limits) : input_(input), limits_(limits) {}

  const ArchiveIndex& get(ExpansionBudget& budget) {
    const std::lock_guard lock(mutex_);
    if (!index_) index_.emplace(input_, limits_, budget);
    return *index_;
  }

 private:
  ArchiveInput input_;
  const Limits& limits_;
  std::mutex mutex_;
  std::optional<ArchiveIndex> index_;
};

}  // namespace sigconform
