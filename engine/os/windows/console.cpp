#include "engine/os/console.h"

#include <cstdlib>
#include <optional>

#include "engine/os/windows/win32.h"
// This needs <windows.h> before it.
#include <shellapi.h>

namespace sigconform {
namespace {

// The console outlives us, and the shell goes on with whatever we leave set.
UINT code_page_before = 0;
std::optional<DWORD> mode_before;
HANDLE changed_console = nullptr;

HANDLE handle_of(Stream stream) {
  return GetStdHandle(stream == Stream::output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

}  // namespace

void prepare_console() {
  if (!is_terminal(Stream::output) && !is_terminal(Stream::error)) return;
  code_page_before = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit(restore_console);
}

void restore_console() {
  if (code_page_before != 0) SetConsoleOutputCP(code_page_before);
  if (mode_before) SetConsoleMode(changed_console, *mode_before);
}

bool is_terminal(Stream stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode);
}

bool takes_escape_codes(Stream stream) {
  DWORD mode = 0;
  if (!GetConsoleMode(handle_of(stream), &mode)) return false;
  if (!mode_before) {
    changed_console = handle_of(stream);
    mode_before = mode;
  }
  return SetConsoleMode(handle_of(stream), mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

std::vector<std::string> command_line_words(int /*argc*/, char** /*argv*/) {
  int count = 0;
  const std::unique_ptr<LPWSTR[], decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
  std::vector<std::string> words;
  for (int i = 1; i < count; ++i) words.push_back(utf8_text(wide[static_cast<std::size_t>(i)]));
  return words;
}

}  // namespace sigconform
