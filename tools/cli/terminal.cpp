#include "tools/cli/terminal.h"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <utility>

#include "engine/base/output_file.h"

namespace sigconform {
namespace {

bool is_capable_terminal(int descriptor) {
  const char* const kind = std::getenv("TERM");
  return isatty(descriptor) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

}  // namespace

void print(std::string_view text) {
  OutputFile out("-");
  out.stream() << text;
  out.commit();
}

bool wants_colour() {
  const char* const refusal = std::getenv("NO_COLOR");
  return (refusal == nullptr || *refusal == '\0') && is_capable_terminal(STDOUT_FILENO);
}

Progress progress_on_terminal() {
  if (!is_capable_terminal(STDERR_FILENO)) return {};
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

}  // namespace sigconform
