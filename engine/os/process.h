#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace sigconform {

struct ProcessEnd {
  int error = 0;  ///< why it could not be run
  std::optional<int> exit_code;
  std::optional<int> signal;  ///< on Windows, the POSIX signal that is most like the crash
  bool timed_out = false;
  std::string last_output;  ///< of both its streams

  void add_output(std::string_view more) {
    constexpr std::size_t kept = 200;
    last_output += more;
    last_output.erase(0, last_output.size() - std::min(last_output.size(), kept));
  }
};

/// Runs a program without a shell and with no input. It is ended with all its children when it exits, when
/// `time_limit` seconds are up, or when the run is interrupted.
ProcessEnd run_process(const std::vector<std::string>& arguments, double time_limit);

}  // namespace sigconform
