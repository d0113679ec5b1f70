#include "engine/os/file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <filesystem>
#include <utility>

namespace sigconform {
namespace {

int descriptor_of(std::intptr_t handle) { return static_cast<int>(handle); }

int error_if(bool failed) { return failed ? errno : 0; }

FileKind kind_of(mode_t mode) {
  if (S_ISREG(mode)) return FileKind::regular;
  if (S_ISDIR(mode)) return FileKind::folder;
  if (S_ISLNK(mode)) return FileKind::link;
  if (S_ISFIFO(mode)) return FileKind::pipe;
  return S_ISSOCK(mode) ? FileKind::socket : FileKind::device;
}

template <typename Ask, typename Subject>
FileStatus status_by(Ask ask, Subject subject) {
  struct stat status {};
  if (ask(subject, &status) != 0) return {errno};
  constexpr std::uint64_t nanoseconds = 1'000'000'000;
  return {0,
          kind_of(status.st_mode),
          static_cast<std::uint64_t>(status.st_size),
          {status.st_dev, status.st_ino},
          static_cast<std::uint64_t>(status.st_ctim.tv_sec) * nanoseconds +
              static_cast<std::uint64_t>(status.st_ctim.tv_nsec)};
}

std::optional<int> standard_descriptor(std::string_view path) {
  if (path == standard_input_path) return STDIN_FILENO;
  if (path == standard_output_path) return STDOUT_FILENO;
  return path == standard_error_path ? std::optional(STDERR_FILENO) : std::nullopt;
}

/// /dev/fd/3 and /proc/PID/fd/3 look like links to a file, but stand for a stream that someone has open.
std::optional<Destination> stream_at(const std::filesystem::path& path) {
  if (const std::optional<int> standard = standard_descriptor(path.native())) return Destination{0, path, standard};
  const std::string name = path.filename();
  int number = 0;
  if (name.empty() || std::from_chars(name.data(), name.data() + name.size(), number).ptr != name.data() + name.size())
    return std::nullopt;
  std::error_code unknown;
  const std::string folder = std::filesystem::weakly_canonical(absolute(path, unknown).parent_path(), unknown);
  if (folder == "/dev/fd") return Destination{0, path, number};
  if (!folder.starts_with("/proc/") || !folder.ends_with("/fd")) return std::nullopt;
  const bool ours = folder.starts_with((std::filesystem::canonical("/proc/self", unknown) / "").native());
  return Destination{0, path, ours ? std::optional(number) : std::nullopt};
}

}  // namespace

FileStatus file_status(const std::string& path) {
  const std::optional<int> standard = standard_descriptor(path);
  return standard ? status_by(fstat, *standard) : status_by(stat, path.c_str());
}

FileStatus link_status(const std::string& path) {
  return standard_descriptor(path) ? file_status(path) : status_by(lstat, path.c_str());
}

std::string link_target(const std::string& path) {
  std::error_code no_link;
  return std::filesystem::read_symlink(path, no_link);
}

Destination destination_of(const std::string& path) {
  constexpr int most_links = 40;
  std::filesystem::path place = path;
  for (int links = 0; links < most_links; ++links) {
    if (std::optional<Destination> stream = stream_at(place)) return *stream;
    const std::string target = link_target(place);
    if (target.empty()) break;
    place = place.parent_path() / target;
  }
  // The system has the last word on whether the links may be followed.
  const FileStatus status = file_status(path);
  if (!status.exists()) return {status.error == ENOENT ? 0 : status.error, place, std::nullopt, true};
  if (!status.is(FileKind::regular)) return {0, path};
  // To replace a file that our own output goes to would cut off whoever writes there.
  for (const int standard : {STDOUT_FILENO, STDERR_FILENO}) {
    if (status_by(fstat, standard).identity == status.identity) return {0, place, standard};
  }
  return {0, place, std::nullopt, true};
}

int replace_file(const std::string& from, const std::string& to) {
  return error_if(rename(from.c_str(), to.c_str()) != 0);
}

void remove_file(const std::string& path) { unlink(path.c_str()); }

int File::open_to_read(const char* path, Wait wait) {
  handle_ = standard_descriptor(path) == STDIN_FILENO
                ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | (wait == Wait::yes ? 0 : O_NONBLOCK));
  return error_if(!is_open());
}

int File::create(const std::string& path, const std::string& replaced) {
  struct stat older {};
  const bool replaces = stat(replaced.c_str(), &older) == 0;
  if (replaces && access(replaced.c_str(), W_OK) != 0) return errno;
  handle_ = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? older.st_mode & 0777U : 0666U);
  if (!is_open()) return errno;
  if (replaces) fchmod(descriptor_of(handle_), older.st_mode & 0777U);
  return 0;
}

int File::open_to_append(const Destination& destination) {
  if (const std::optional<int> stream = destination.descriptor) {
    // One that closes on exec was not inherited. It is a file of our own, such as another report.
    if (fcntl(*stream, F_GETFD) != 0 || (fcntl(*stream, F_GETFL) & O_ACCMODE) == O_RDONLY) return EBADF;
    handle_ = fcntl(*stream, F_DUPFD_CLOEXEC, 0);
  } else {
    handle_ = open(destination.path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
  }
  return error_if(!is_open());
}

FileStatus File::status() const { return status_by(fstat, descriptor_of(handle_)); }

bool File::is_at_start() const { return lseek(descriptor_of(handle_), 0, SEEK_CUR) == 0; }

bool File::wait_for_input(int milliseconds) const {
  pollfd request{descriptor_of(handle_), POLLIN, 0};
  return poll(&request, 1, milliseconds) != 0;
}

ReadResult File::read(std::span<std::uint8_t> room) const {
  while (true) {
    const ssize_t got = ::read(descriptor_of(handle_), room.data(), room.size());
    if (got >= 0) return {static_cast<std::size_t>(got)};
    if (errno != EAGAIN && errno != EINTR) return {0, errno};
    wait_for_input(-1);
  }
}

ReadResult File::read_at(std::uint64_t offset, std::span<std::uint8_t> room) const {
  const ssize_t got = pread(descriptor_of(handle_), room.data(), room.size(), static_cast<off_t>(offset));
  return got >= 0 ? ReadResult{static_cast<std::size_t>(got)} : ReadResult{0, errno};
}

int File::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_of(handle_), bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {  // whoever started us has made the stream non-blocking
      pollfd request{descriptor_of(handle_), POLLOUT, 0};
      poll(&request, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

// Some file systems cannot sync, and say so with these two errors.
int File::sync() const { return error_if(fsync(descriptor_of(handle_)) != 0 && errno != EINVAL && errno != ENOTSUP); }

int File::close() { return error_if(is_open() && ::close(descriptor_of(std::exchange(handle_, -1))) != 0); }

}  // namespace sigconform
