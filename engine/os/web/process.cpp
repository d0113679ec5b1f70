#include "engine/os/process.h"

#include "engine/os/interrupts.h"
#include "engine/os/web/host.h"

namespace sigconform {

ProcessEnd run_process(const std::vector<std::string>& arguments, double time_limit) {
  std::string words;
  for (const std::string& argument : arguments) words += argument + '\0';
  host::ProgramEnd end{};
  const int size = host::run_program(words.data(), words.size(), time_limit, &end);
  if (size < 0) return {-size};
  ProcessEnd run{.timed_out = end.timed_out != 0};
  if (!run.timed_out && end.exit_code >= 0) run.exit_code = end.exit_code;
  if (!run.timed_out && end.signal != 0) run.signal = end.signal;
  run.errors.add(host::take_text(size));  // the host gives standard output only if there is nothing else
  return run;
}

// The host ends an interrupted run, and removes what it has left.
void prepare_process() {}

void watch_for_interrupt() {}

}  // namespace sigconform
