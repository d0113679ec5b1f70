
#include <atomic>

#include "engine/os/interrupts.h"
#include "engine/os/windows/win32.h"

namespace sigconform {
namespace {

std::atomic<bool> interrupted = false;

[[noreturn]] void end_interrupted_run() {
  Cleanup::run_all();
  DWORD written = 0;
  WriteFile(GetStdHandle(STD_ERROR_HANDLE), interrupt_message.data(), interrupt_message.size(), &written, nullptr);
  restore_console();
  ExitProcess(STATUS_CONTROL_C_EXIT);
}

/// Windows calls this on a thread of its own: for Ctrl+C, for Ctrl+Break, and when the console is closed.
BOOL WINAPI on_console_event(DWORD /*event*/) {
  interrupted = true;
  end_interrupted_run();
}

}  // namespace

void prepare_process() {
  // A supplier's program inherits this, so its crash opens no window that waits for a click.
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX | SEM_NOOPENFILEERRORBOX);
  prepare_console();
  SetConsoleCtrlHandler(on_console_event, TRUE);
}

void watch_for_interrupt() {
  if (interrupted) end_interrupted_run();
}

}  // namespace sigconform
