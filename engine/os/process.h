#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sigconform {

/// The start and the end of what a program wrote to one stream.
struct KeptOutput {
  std::string text;

  void add(std::string_view more) {
    constexpr std::size_t kept_at_each_end = 2048;
    text += more;
    if (text.size() <= 2 * kept_at_each_end + 1) return;
    text.replace(kept_at_each_end, text.size() - 2 * kept_at_each_end, "\n");
  }
};

struct ProcessEnd {
  int error = 0;  ///< why it could not be run
  std::optional<int> exit_code;
  std::optional<int> signal;  ///< on Windows, the POSIX signal that is most like the crash
  bool timed_out = false;
  KeptOutput output;
  KeptOutput errors;
};

/// Runs a program without a shell and with no input. It is ended with all its children when it exits, when
/// `time_limit` seconds are up, or when the run is interrupted. Several threads may call this at once.
ProcessEnd run_process(const std::vector<std::string>& arguments, double time_limit);

}  // namespace sigconform
