#pragma once

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <memory>
#include <string>

namespace sigconform {

std::wstring wide_text(std::string_view utf8);
std::string utf8_text(std::wstring_view wide);

/// A path for the system's functions. One that is too long for them gets the form that has no limit.
std::wstring system_path(const std::string& path);

/// The cause of the last failed call as an error number of <cerrno>, so that messages are the same on every system.
int last_error();

struct HandleCloser {
  void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

/// Empty if the call that gave `handle` failed.
inline Handle owned(HANDLE handle) { return Handle(handle == INVALID_HANDLE_VALUE ? nullptr : handle); }

inline constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

/// Puts the console's settings back as they were found.
void restore_console();
void prepare_console();

}  // namespace sigconform
