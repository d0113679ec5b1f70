#include "engine/os/file.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <utility>

#include "engine/os/paths.h"
#include "engine/os/windows/win32.h"

namespace sigconform {
namespace {

HANDLE handle_of(std::intptr_t handle) { return reinterpret_cast<HANDLE>(handle); }

std::intptr_t number_of(HANDLE handle) { return reinterpret_cast<std::intptr_t>(handle); }

int error_unless(bool succeeded) { return succeeded ? 0 : last_error(); }

/// One call moves less than 4 GiB, and a network drive may refuse far less.
DWORD one_call(std::size_t size) { return static_cast<DWORD>(std::min<std::size_t>(size, std::size_t{16} << 20U)); }

std::optional<int> standard_descriptor(std::string_view path) {
  if (path == standard_input_path) return 0;
  if (path == standard_output_path) return 1;
  return path == standard_error_path ? std::optional(2) : std::nullopt;
}

HANDLE standard_handle(int descriptor) { return GetStdHandle(STD_INPUT_HANDLE - static_cast<DWORD>(descriptor)); }

HANDLE copy_of_standard_handle(int descriptor) {
  const HANDLE original = standard_handle(descriptor);
  HANDLE copy = nullptr;
  SetLastError(ERROR_INVALID_HANDLE);
  const bool copied =
      original != INVALID_HANDLE_VALUE &&
      DuplicateHandle(GetCurrentProcess(), original, GetCurrentProcess(), &copy, 0, FALSE, DUPLICATE_SAME_ACCESS);
  return copied ? copy : INVALID_HANDLE_VALUE;
}

HANDLE open_existing(const std::string& path, DWORD access, DWORD flags = 0) {
  // Without the last flag, a folder cannot be opened.
  return CreateFileW(system_path(path).c_str(), access, share_all, nullptr, OPEN_EXISTING,
                     flags | FILE_FLAG_BACKUP_SEMANTICS, nullptr);
}

/// With all links and short names resolved. Empty if the drive cannot tell.
std::string final_path(HANDLE handle) {
  std::wstring path(GetFinalPathNameByHandleW(handle, nullptr, 0, 0) + 1, L'\0');
  path.resize(GetFinalPathNameByHandleW(handle, path.data(), static_cast<DWORD>(path.size()), 0));
  return portable_path(utf8_text(path));
}

FileStatus status_of(HANDLE handle) {
  const DWORD type = GetFileType(handle);
  const FileIdentity of_stream{~std::uint64_t{0}, static_cast<std::uint64_t>(number_of(handle))};
  if (type == FILE_TYPE_PIPE) return {0, FileKind::pipe, 0, of_stream};
  if (type == FILE_TYPE_CHAR) return {0, FileKind::device, 0, of_stream};
  BY_HANDLE_FILE_INFORMATION about{};
  if (!GetFileInformationByHandle(handle, &about)) return {last_error()};
  const auto joined = [](DWORD high, DWORD low) { return std::uint64_t{high} << 32U | low; };
  FileIdentity identity{about.dwVolumeSerialNumber, joined(about.nFileIndexHigh, about.nFileIndexLow)};
  const bool is_folder = (about.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
  // Some network drives give all files one index, and some virtual ones give two folders the same. One of those would
  // go untested. A folder has no hard links, so its final path tells it from any other.
  if (is_folder || identity.index == 0 || identity.index == ~std::uint64_t{0}) {
    static std::atomic<std::uint64_t> nameless;
    const std::string path = folded_name(final_path(handle));
    identity.index = path.empty() ? ++nameless : std::hash<std::string>()(path);
  }

  return {0, is_folder ? FileKind::folder : FileKind::regular, joined(about.nFileSizeHigh, about.nFileSizeLow),
          identity, joined(about.ftLastWriteTime.dwHighDateTime, about.ftLastWriteTime.dwLowDateTime)};
}

bool is_link(const std::string& path) {
  const Handle file = owned(open_existing(path, FILE_READ_ATTRIBUTES, FILE_FLAG_OPEN_REPARSE_POINT));
  FILE_ATTRIBUTE_TAG_INFO about{};
  return file && GetFileInformationByHandleEx(file.get(), FileAttributeTagInfo, &about, sizeof about) &&
         (about.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 && IsReparseTagNameSurrogate(about.ReparseTag);
}

/// To ask a named pipe for its status would use up its one connection.
bool is_named_pipe(const std::string& path) { return folded_name(path).starts_with("//./PIPE/"); }

ReadResult read_from(HANDLE handle, std::span<std::uint8_t> room, OVERLAPPED* place) {
  DWORD got = 0;
  if (ReadFile(handle, room.data(), one_call(room.size()), &got, place)) return {got};
  const bool at_end = GetLastError() == ERROR_HANDLE_EOF || GetLastError() == ERROR_BROKEN_PIPE;
  if (at_end) return {};
  const int error = last_error();
  return {0, status_of(handle).is(FileKind::folder) ? EISDIR : error};
}

}  // namespace

FileStatus file_status(const std::string& path) {
  if (const std::optional<int> standard = standard_descriptor(path)) return status_of(standard_handle(*standard));
  if (is_named_pipe(path)) return {0, FileKind::pipe, 0, {0, std::hash<std::string>()(folded_name(path))}};
  const Handle file = owned(open_existing(path, FILE_READ_ATTRIBUTES));
  return file ? status_of(file.get()) : FileStatus{last_error()};
}

FileStatus link_status(const std::string& path) {
  return !is_named_pipe(path) && is_link(path) ? FileStatus{0, FileKind::link} : file_status(path);
}

std::string link_target(const std::string& /*path*/) { return {}; }

Destination destination_of(const std::string& path) {
  if (const std::optional<int> standard = standard_descriptor(path)) return {0, path, standard};
  const FileStatus status = file_status(path);
  if (status.error == ENOENT) return {is_link(path) ? ENOENT : 0, path, std::nullopt, true};
  if (!status.is(FileKind::regular)) return {status.is(FileKind::folder) ? EISDIR : status.error, path};
  for (const int standard : {1, 2}) {
    if (status_of(standard_handle(standard)).identity == status.identity) return {0, path, standard};
  }
  if (!is_link(path)) return {0, path, std::nullopt, true};
  const std::string target = final_path(owned(open_existing(path, FILE_READ_ATTRIBUTES)).get());
  return {target.empty() ? EIO : 0, target, std::nullopt, true};
}

int replace_file(const std::string& from, const std::string& to) {
  // A virus scanner or an indexer opens each new file for a moment, and the file cannot be renamed meanwhile.
  constexpr int attempts = 20;
  for (int attempt = 1;; ++attempt) {
    const int error =
        error_unless(MoveFileExW(system_path(from).c_str(), system_path(to).c_str(), MOVEFILE_REPLACE_EXISTING));
    if ((error != EACCES && error != EBUSY) || attempt == attempts) return error;
    Sleep(100);
  }
}

void remove_file(const std::string& path) { DeleteFileW(system_path(path).c_str()); }

int File::open_to_read(const char* path, Wait /*wait*/) {
  handle_ = number_of(standard_descriptor(path) == 0 ? copy_of_standard_handle(0) : open_existing(path, GENERIC_READ));
  return error_unless(is_open());
}

int File::create(const std::string& path, const std::string& replaced) {
  // A file that is write-protected, or that another program holds, is better refused now than after the run.
  if (!owned(open_existing(replaced, GENERIC_WRITE | DELETE)) && last_error() != ENOENT) return last_error();
  handle_ =
      number_of(CreateFileW(system_path(path).c_str(), GENERIC_WRITE, share_all, nullptr, CREATE_NEW, 0, nullptr));
  return error_unless(is_open());
}

int File::open_to_append(const Destination& destination) {
  handle_ = number_of(destination.descriptor ? copy_of_standard_handle(*destination.descriptor)
                                             : open_existing(destination.path, GENERIC_WRITE));
  return error_unless(is_open());
}

FileStatus File::status() const { return status_of(handle_of(handle_)); }

bool File::is_at_start() const {
  LARGE_INTEGER place{};
  return SetFilePointerEx(handle_of(handle_), {}, &place, FILE_CURRENT) && place.QuadPart == 0;
}

// A pipe cannot be opened here unless its other end exists.
bool File::wait_for_input(int /*milliseconds*/) const { return true; }

ReadResult File::read(std::span<std::uint8_t> room) const {
  // A writer may send an empty piece through a pipe, which is not the end. But under Wine, the end is such pieces for
  // ever.
  constexpr int most_empty_pieces = 1000;
  for (int empty = 0; empty < most_empty_pieces; ++empty) {
    SetLastError(ERROR_SUCCESS);
    const ReadResult got = read_from(handle_of(handle_), room, nullptr);
    if (got.size != 0 || room.empty() || GetLastError() != ERROR_SUCCESS ||
        GetFileType(handle_of(handle_)) != FILE_TYPE_PIPE)
      return got;
  }
  return {};
}

ReadResult File::read_at(std::uint64_t offset, std::span<std::uint8_t> room) const {
  // Windows moves the file's position even for a read at an offset, so it is put back.
  LARGE_INTEGER before{};
  SetFilePointerEx(handle_of(handle_), {}, &before, FILE_CURRENT);
  ReadResult all;
  while (all.size < room.size()) {
    OVERLAPPED place{};
    place.Offset = static_cast<DWORD>(offset + all.size);
    place.OffsetHigh = static_cast<DWORD>((offset + all.size) >> 32U);
    const ReadResult got = read_from(handle_of(handle_), room.subspan(all.size), &place);
    if (got.error != 0) all = got;
    if (got.size == 0) break;
    all.size += got.size;
  }
  SetFilePointerEx(handle_of(handle_), before, nullptr, FILE_BEGIN);
  return all;
}

int File::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    DWORD written = 0;
    if (!WriteFile(handle_of(handle_), bytes.data(), one_call(bytes.size()), &written, nullptr)) return last_error();
    bytes.remove_prefix(written);
  }
  return 0;
}

int File::sync() const {
  return error_unless(FlushFileBuffers(handle_of(handle_)) || GetLastError() == ERROR_INVALID_FUNCTION);
}

int File::close() { return error_unless(!is_open() || CloseHandle(handle_of(std::exchange(handle_, -1)))); }

}  // namespace sigconform
