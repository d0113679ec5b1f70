#include "engine/input/open_file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>

namespace sigconform {
namespace {

/// How long a writer that was started beside us may take to open its end of a pipe.
constexpr int writer_wait_milliseconds = 1000;

InputProblem opening_problem(const char* path, int error_number) {
  std::array<char, PATH_MAX> target{};
  if ((error_number == ENOENT || error_number == ELOOP) && readlink(path, target.data(), target.size() - 1) > 0) {
    return InputProblem::untestable("it is a broken link to " + std::string(target.data()) + ": " +
                                    system_cause(error_number));
  }
  if (error_number == ENOENT) return InputProblem::untestable("it vanished before it could be read");
  return InputProblem::unreadable(error_number);
}

bool wait_for_input(int descriptor, int milliseconds) {
  pollfd request{descriptor, POLLIN, 0};
  return poll(&request, 1, milliseconds) != 0;
}

}  // namespace

InputProblem special_file_problem(const char* path) {
  struct stat status {};
  if (stat(path, &status) != 0) return opening_problem(path, errno);
  std::string kind = "a device";
  if (S_ISFIFO(status.st_mode)) kind = "a pipe";
  if (S_ISSOCK(status.st_mode)) kind = "a socket";
  if (S_ISDIR(status.st_mode)) kind = "a folder";
  if (S_ISREG(status.st_mode)) return InputProblem::untestable("it was replaced during the run");
  return InputProblem::untestable("it is " + kind + ", not a file, and was not read");
}

OpenFile::~OpenFile() {
  if (owned_) close(descriptor_);
}

std::optional<InputProblem> OpenFile::open(const char* path) { return open_any(path, false); }

std::optional<InputProblem> OpenFile::open_named(const char* path) {
  struct stat status {};
  if (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISFIFO(status.st_mode)) {
    return special_file_problem(path);
  }
  return open_any(path, true);
}

std::optional<InputProblem> OpenFile::open_any(const char* path, bool pipe_allowed) {
  descriptor_ = ::open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
  if (descriptor_ < 0) return opening_problem(path, errno);
  owned_ = true;
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) return InputProblem::unreadable(errno);
  if (S_ISREG(status.st_mode)) size_ = status.st_size;
  if (size_ || (pipe_allowed && S_ISFIFO(status.st_mode))) return std::nullopt;
  return special_file_problem(path);
}

std::optional<InputProblem> OpenFile::open_standard_input() {
  descriptor_ = STDIN_FILENO;
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) return InputProblem::unreadable(errno);
  if (S_ISREG(status.st_mode) && lseek(descriptor_, 0, SEEK_CUR) == 0) size_ = status.st_size;
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::read_all(ReadBuffer& buffer, std::size_t max_size) const {
  buffer.clear();
  if (!size_) return read_stream(buffer, max_size);
  if (*size_ > max_size) return InputProblem::too_large(max_size);
  // Asking for one byte more shows in a single call that the file ends where it should.
  do {
    const std::span<std::uint8_t> room = buffer.room(*size_ + 1 - buffer.size());
    const ssize_t got = read(descriptor_, room.data(), room.size());
    if (got < 0) return InputProblem::unreadable(errno);
    if (got == 0) break;
    buffer.commit(static_cast<std::size_t>(got));
  } while (buffer.size() < *size_);
  if (buffer.size() != *size_) return changed_to(buffer.size());
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::read_stream(ReadBuffer& buffer, std::size_t max_size) const {
  const bool writer_seen = !owned_ || wait_for_input(descriptor_, writer_wait_milliseconds);
  int error_number = 0;
  buffer.fill(max_size, [&](std::span<std::uint8_t> room) -> std::size_t {
    while (true) {
      const ssize_t got = read(descriptor_, room.data(), room.size());
      if (got >= 0) return static_cast<std::size_t>(got);
      if (errno != EAGAIN && errno != EINTR) break;
      wait_for_input(descriptor_, -1);
    }
    error_number = errno;
    return 0;
  });
  if (error_number != 0) return InputProblem::unreadable(error_number);
  if (buffer.size() > max_size) return InputProblem::too_large(max_size);
  if (buffer.size() == 0 && !writer_seen) return InputProblem::untestable("it is a pipe that nothing writes to");
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::read_head(ReadBuffer& buffer, std::size_t size) const {
  buffer.clear();
  const ssize_t got = pread(descriptor_, buffer.room(size).data(), size, 0);
  if (got < 0) return InputProblem::unreadable(errno);
  buffer.commit(static_cast<std::size_t>(got));
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::check_unchanged() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) return InputProblem::unreadable(errno);
  const auto size = static_cast<std::uint64_t>(status.st_size);
  if (size != size_) return changed_to(size);
  return std::nullopt;
}

InputProblem OpenFile::changed_to(std::uint64_t size) const {
  return InputProblem::untestable(std::string(size < size_ ? "it shrank" : "it grew") + " while it was read: it had " +
                                  count_of(size_.value_or(0), "byte") + " when it was opened");
}

}  // namespace sigconform
