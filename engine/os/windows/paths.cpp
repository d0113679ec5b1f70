#include "engine/os/paths.h"

#include <algorithm>

#include "engine/os/windows/win32.h"

namespace sigconform {

std::string portable_path(std::string path) {
  std::replace(path.begin(), path.end(), '\\', '/');
  // system_path() puts these prefixes back where a path needs them.
  if (path.starts_with("//?/UNC/")) return path.erase(2, 6);
  if (path.starts_with("//?/") && path.find(':') == 5) return path.erase(0, 4);
  return path;
}

std::filesystem::path native_path(const std::string& path) { return wide_text(path); }

std::string path_text(const std::filesystem::path& path) { return portable_path(utf8_text(path.native())); }

std::string path_for_program(std::string path) {
  std::replace(path.begin(), path.end(), '/', '\\');
  return path;
}

std::string folded_name(const std::string& name) {
  std::wstring wide = wide_text(name);
  CharUpperBuffW(wide.data(), static_cast<DWORD>(wide.size()));
  return utf8_text(wide);
}

}  // namespace sigconform
