#include "tools/cli/terminal.h"

#include <fmt/format.h>

#include <chrono>
#include <cstdlib>
#include <utility>

#include "engine/base/output_file.h"
#include "engine/os/console.h"

namespace sigconform {

void print(std::string_view text) {
  OutputFile out("-");
  out.stream() << text;
  out.commit();
}

bool wants_colour() {
  const char* const refusal = std::getenv("NO_COLOR");
  return (refusal == nullptr || *refusal == '\0') && takes_escape_codes(Stream::output);
}

Progress progress_on_terminal() {
  if (!takes_escape_codes(Stream::error)) return {};
  using Clock = std::chrono::steady_clock;
  struct Display {
    Clock::time_point due = Clock::now() + std::chrono::milliseconds(500);
    std::size_t width = 0;
  };
  return [display = std::make_shared<Display>()](std::size_t done, std::size_t total, std::size_t records) {
    if (done == total && display->width != 0)
      std::fputs(fmt::format("\r{:{}}\r", "", std::exchange(display->width, 0)).c_str(), stderr);
    if (done == total || Clock::now() < display->due) return;
    const std::string line = fmt::format("checked {} of {} files, {} records", done, total, records);
    std::fputs(("\r" + line).c_str(), stderr);
    *display = {Clock::now() + std::chrono::milliseconds(100), line.size()};
  };
}

int show_run(const RunResult& run, const ReportRequest& reports, TerminalStyle style) {
  if (reports.takes_standard_output()) return run.exit_code;
  style.colour = wants_colour();
  try {
    OutputFile out("-");
    write_terminal(run, style, out.stream());
    out.commit();
  } catch (const std::exception&) {
    // The exit code will be 2, and beside that JUnit must not look green.
    if (run.exit_code == 0) mark_unfinished(reports, {});
    throw;
  }
  return run.exit_code;
}

}  // namespace sigconform
