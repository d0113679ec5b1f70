#pragma once

#include <string>
#include <vector>

#include "engine/probes/command_template.h"
#include "engine/run/run.h"

namespace sigconform {

/// Commands with {source}, {record} and {samples} in them. They come from the command line alone, never from a file.
struct SupplierPrograms {
  std::vector<std::string> encoders;
  std::vector<std::string> readers;
  double time_limit = 10;  ///< seconds
  bool must_reject = false;
  std::string save_folder;  ///< failing inputs are shrunk, and saved there
  std::string replay;       ///< such a file or folder, in place of the probes

  bool empty() const { return encoders.empty() && readers.empty(); }
};

class ProgramCommands {
 public:
  /// Throws RunError for a malformed command, so that this shows before a long run and not after it.
  explicit ProgramCommands(const SupplierPrograms& programs);

  /// Adds a set to the run for each program. A reader gets the probes and the corpus in `format`, or else in the
  /// statement's formats, or else in all. Throws RunError for a command that cannot be started.
  void test(std::optional<Format> format, Run& run) const;

 private:
  const SupplierPrograms& programs_;
  std::vector<CommandTemplate> encoders_;
  std::vector<CommandTemplate> readers_;
};

}  // namespace sigconform
