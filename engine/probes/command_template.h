#pragma once

#include <map>
#include <string>
#include <vector>

namespace sigconform {

/// A command line with {names} in it. It is split into words once, with a shell's quotes and nothing else of a shell,
/// so that what is filled in later stays within its word.
class CommandTemplate {
 public:
  /// Throws RunError unless the command is well formed and uses each of `names`.
  CommandTemplate(const std::string& command, const std::vector<std::string>& names);

  std::vector<std::string> filled(const std::map<std::string, std::string>& values) const;

 private:
  std::vector<std::string> words_;
};

}  // namespace sigconform
