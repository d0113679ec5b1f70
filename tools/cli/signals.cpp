#include "tools/cli/signals.h"

#include <unistd.h>

#include <csignal>
#include <string_view>

#include "engine/base/output_file.h"
#include "engine/campaign/child_process.h"

namespace sigconform {
namespace {

void stop_run(int number) {
  discard_unfinished_outputs();
  end_running_child();
  constexpr std::string_view message = "\nsigconform: error: interrupted; no unfinished file was kept\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  // Dying by the signal lets a calling shell stop its own loop too.
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace

void handle_signals() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(number, stop_run) == SIG_IGN) std::signal(number, SIG_IGN);  // as under nohup
  }
}

}  // namespace sigconform
