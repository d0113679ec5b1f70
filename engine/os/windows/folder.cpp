#include "engine/os/folder.h"

#include <cerrno>

#include "engine/os/paths.h"
#include "engine/os/windows/win32.h"

namespace sigconform {

int list_folder(const std::string& path, const std::function<void(std::string_view, FileKind)>& visit) {
  WIN32_FIND_DATAW entry{};
  const HANDLE first = FindFirstFileExW(system_path(path_within(path, "*")).c_str(), FindExInfoBasic, &entry,
                                        FindExSearchNameMatch, nullptr, FIND_FIRST_EX_LARGE_FETCH);
  // The root of an empty drive has not even the entry ".".
  if (first == INVALID_HANDLE_VALUE) return GetLastError() == ERROR_FILE_NOT_FOUND ? 0 : last_error();
  const std::unique_ptr<void, decltype(&FindClose)> search(first, FindClose);
  do {
    const std::string name = utf8_text(entry.cFileName);
    const bool is_folder = (entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    if (name != "." && name != "..") visit(name, is_folder ? FileKind::folder : FileKind::regular);
  } while (FindNextFileW(first, &entry));
  return GetLastError() == ERROR_NO_MORE_FILES ? 0 : last_error();
}

int make_folders(const std::string& path) {
  if (file_status(path).is(FileKind::folder)) return 0;
  const std::string parent = folder_part(path.substr(0, path.find_last_not_of('/') + 1));
  if (!parent.empty() && parent.size() < path.size()) make_folders(parent);
  if (CreateDirectoryW(system_path(path).c_str(), nullptr)) return 0;
  const int error = last_error();
  return file_status(path).is(FileKind::folder) ? 0 : error;
}

std::string folder_for_temporaries() {
  std::wstring path(GetTempPathW(0, nullptr) + 1, L'\0');
  path.resize(GetTempPathW(static_cast<DWORD>(path.size()), path.data()));
  return portable_path(utf8_text(path));
}

// Windows gives each user a folder for temporaries that is private already.
int make_private_folder(std::string& path) {
  const std::string start = path + std::to_string(GetCurrentProcessId()) + '-';
  for (unsigned number = 0;; ++number) {
    path = start + std::to_string(number);
    if (CreateDirectoryW(system_path(path).c_str(), nullptr)) return 0;
    // The name of a folder that is still being removed is refused with EACCES.
    const int error = last_error();
    if (error != EEXIST && (error != EACCES || number > 100)) return error;
  }
}

void remove_whole_folder(const std::string& path) {
  if (link_status(path).is(FileKind::folder)) {
    list_folder(path, [&](std::string_view name, FileKind /*kind*/) { remove_whole_folder(path_within(path, name)); });
  }
  const std::wstring wide = system_path(path);
  SetFileAttributesW(wide.c_str(), FILE_ATTRIBUTE_NORMAL);
  if (!DeleteFileW(wide.c_str())) RemoveDirectoryW(wide.c_str());
}

std::string working_folder() {
  std::error_code gone;
  return path_text(std::filesystem::current_path(gone));
}

}  // namespace sigconform
