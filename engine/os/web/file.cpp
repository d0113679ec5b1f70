#include "engine/os/file.h"

#include <algorithm>
#include <cerrno>
#include <utility>

#include "engine/os/paths.h"
#include "engine/os/web/host.h"

namespace sigconform {
namespace {

constexpr int last_standard_handle = 2;

std::optional<int> standard_handle(std::string_view path) {
  if (path == standard_input_path) return 0;
  if (path == standard_output_path) return 1;
  return path == standard_error_path ? std::optional(2) : std::nullopt;
}

FileStatus status_from(int result, const host::Status& status) {
  if (result < 0) return {-result};
  return {0, static_cast<FileKind>(status.kind), status.size, {status.volume, status.index}};
}

FileStatus status_of_handle(int handle) {
  host::Status status{};
  return status_from(host::handle_status(handle, &status), status);
}

FileStatus status_of_path(const std::string& path, bool follow_links) {
  if (const std::optional<int> handle = standard_handle(path)) return status_of_handle(*handle);
  host::Status status{};
  return status_from(host::path_status(path.c_str(), follow_links, &status), status);
}

int keep_handle(int result, std::intptr_t& handle) {
  handle = std::max(result, -1);
  return host::error_of(result);
}

ReadResult read_from(std::intptr_t handle, std::span<std::uint8_t> room, double offset) {
  const int got = host::read(handle, room.data(), room.size(), offset);
  return {static_cast<std::size_t>(std::max(got, 0)), host::error_of(got)};
}

}  // namespace

FileStatus file_status(const std::string& path) { return status_of_path(path, true); }

FileStatus link_status(const std::string& path) { return status_of_path(path, false); }

std::string link_target(const std::string& path) { return host::take_text(host::link_target(path.c_str())); }

Destination destination_of(const std::string& path) {
  constexpr int most_links = 40;
  std::string place = path;
  for (int links = 0; links < most_links; ++links) {
    if (const std::optional<int> handle = standard_handle(place)) return {0, place, handle};
    if (place.starts_with("/dev/fd/")) return {0, place};
    const std::string target = link_target(place);
    if (target.empty()) break;
    place = is_rooted(target) ? target : folder_part(place) + target;
  }
  const FileStatus status = file_status(path);
  if (!status.exists()) return {status.error == ENOENT ? 0 : status.error, place, std::nullopt, true};
  if (!status.is(FileKind::regular)) return {0, path};
  // To replace a file that our own output goes to would cut off whoever writes there.
  for (const int handle : {1, 2}) {
    if (status_of_handle(handle).identity == status.identity) return {0, place, handle};
  }
  return {0, place, std::nullopt, true};
}

int replace_file(const std::string& from, const std::string& to) {
  return host::error_of(host::rename(from.c_str(), to.c_str()));
}

void remove_file(const std::string& path) { host::remove(path.c_str()); }

int File::open_to_read(const char* path, Wait /*wait*/) {
  return keep_handle(standard_handle(path) == 0 ? 0 : host::open_to_read(path), handle_);
}

int File::create(const std::string& path, const std::string& replaced) {
  return keep_handle(host::create(path.c_str(), replaced.c_str()), handle_);
}

int File::open_to_append(const Destination& destination) {
  if (destination.descriptor == 0) return EBADF;
  return keep_handle(destination.descriptor ? *destination.descriptor : host::open_to_append(destination.path.c_str()),
                     handle_);
}

FileStatus File::status() const { return status_of_handle(handle_); }

// A host cannot tell how much of standard input was read before we started.
bool File::is_at_start() const { return handle_ > last_standard_handle; }

// The host waits for a pipe's writer when it opens the pipe.
bool File::wait_for_input(int /*milliseconds*/) const { return true; }

ReadResult File::read(std::span<std::uint8_t> room) const { return read_from(handle_, room, -1); }

ReadResult File::read_at(std::uint64_t offset, std::span<std::uint8_t> room) const {
  return read_from(handle_, room, static_cast<double>(offset));
}

int File::write(std::string_view bytes) const {
  return host::error_of(host::write(handle_, bytes.data(), bytes.size()));
}

int File::sync() const { return host::error_of(host::sync(handle_)); }

int File::close() {
  const int handle = std::exchange(handle_, -1);
  return handle > last_standard_handle ? host::error_of(host::close(handle)) : 0;
}

}  // namespace sigconform
