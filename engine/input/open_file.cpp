#include "engine/input/open_file.h"

#include <cerrno>

namespace sigconform {
namespace {

/// How long a writer that was started beside us may take to open its end of a pipe.
constexpr int writer_wait_milliseconds = 1000;

constexpr std::size_t least_block_size = 512;
constexpr std::size_t small_file_size = 128 * least_block_size;

InputProblem opening_problem(const char* path, int error_number) {
  const std::string target = error_number == ENOENT || error_number == ELOOP ? link_target(path) : "";
  if (!target.empty())
    return InputProblem::untestable("it is a broken link to " + target + ": " + system_cause(error_number));
  if (error_number == ENOENT) return InputProblem::untestable("it vanished before it could be read");
  return InputProblem::unreadable(error_number);
}

}  // namespace

InputProblem special_file_problem(const char* path) {
  const FileStatus status = file_status(path);
  if (!status.exists()) return opening_problem(path, status.error);
  std::string kind = "a device";
  if (status.is(FileKind::pipe)) kind = "a pipe";
  if (status.is(FileKind::socket)) kind = "a socket";
  if (status.is(FileKind::folder)) kind = "a folder";
  if (status.is(FileKind::regular)) return InputProblem::untestable("it was replaced during the run");
  return InputProblem::untestable("it is " + kind + ", not a file, and was not read");
}

std::optional<InputProblem> OpenFile::open(const char* path) {
  if (const int error = file_.open_to_read(path, File::Wait::no)) return opening_problem(path, error);
  return ask_for_size(path, false);
}

std::optional<InputProblem> OpenFile::open_or_read(const char* path, ReadBuffer& buffer, std::size_t max_size) {
  if (const int error = file_.open_to_read(path, File::Wait::no)) return opening_problem(path, error);
  buffer.clear();
  // A pipe refuses a read at an offset. A file system that stops before the end of a file does so after a whole block.
  const ReadResult got = file_.read_at(0, buffer.room(small_file_size));
  is_read_ = got.error == 0 && got.size % least_block_size != 0 && got.size <= max_size;
  if (!is_read_) {
    if (auto problem = ask_for_size(path, false)) return problem;
    return size_ < got.size ? std::optional(changed_to(0)) : std::nullopt;
  }
  buffer.commit(got.size);
  size_ = got.size;
  file_.close();
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::open_named(const char* path) {
  const FileStatus status = file_status(path);
  if (status.exists() && !status.is(FileKind::regular) && !status.is(FileKind::pipe)) return special_file_problem(path);
  if (const int error = file_.open_to_read(path, File::Wait::no)) return opening_problem(path, error);
  return ask_for_size(path, true);
}

std::optional<InputProblem> OpenFile::ask_for_size(const char* path, bool pipe_allowed) {
  const FileStatus status = file_.status();
  if (!status.exists()) return InputProblem::unreadable(status.error);
  if (status.is(FileKind::regular)) size_ = status.size;
  changed_at_ = status.changed_at;
  if (size_ || (pipe_allowed && status.is(FileKind::pipe))) return std::nullopt;
  return special_file_problem(path);
}

std::optional<InputProblem> OpenFile::open_standard_input() {
  is_standard_input_ = true;
  if (const int error = file_.open_to_read(standard_input_path, File::Wait::yes))
    return InputProblem::unreadable(error);
  const FileStatus status = file_.status();
  if (status.is(FileKind::regular) && file_.is_at_start()) size_ = status.size;
  changed_at_ = status.changed_at;
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::read_all(ReadBuffer& buffer, std::size_t max_size) const {
  buffer.clear();
  if (!size_) return read_stream(buffer, max_size);
  if (*size_ > max_size) return InputProblem::too_large(max_size);
  // Asking for one byte more shows in a single call that the file ends where it should.
  do {
    const ReadResult got = file_.read(buffer.room(as_size(*size_) + 1 - buffer.size()));
    if (got.error != 0) return InputProblem::unreadable(got.error);
    if (got.size == 0) break;
    buffer.commit(got.size);
  } while (buffer.size() < *size_);
  if (buffer.size() != *size_) return changed_to(buffer.size());
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::read_stream(ReadBuffer& buffer, std::size_t max_size) const {
  const bool writer_seen = is_standard_input_ || file_.wait_for_input(writer_wait_milliseconds);
  int error_number = 0;
  buffer.fill(max_size, [&](std::span<std::uint8_t> room) {
    const ReadResult got = file_.read(room);
    error_number = got.error;
    return got.size;
  });
  if (error_number != 0) return InputProblem::unreadable(error_number);
  if (buffer.size() > max_size) return InputProblem::too_large(max_size);
  if (buffer.size() == 0 && !writer_seen) return InputProblem::untestable("it is a pipe that nothing writes to");
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::read_head(ReadBuffer& buffer, std::size_t size) const {
  buffer.clear();
  const ReadResult got = file_.read_at(0, buffer.room(size));
  if (got.error != 0) return InputProblem::unreadable(got.error);
  buffer.commit(got.size);
  return std::nullopt;
}

std::optional<InputProblem> OpenFile::check_unchanged() const {
  if (!size_) return std::nullopt;
  const FileStatus status = file_.status();
  if (!status.exists()) return InputProblem::unreadable(status.error);
  if (status.size != size_) return changed_to(status.size);
  if (status.changed_at != changed_at_) return InputProblem::untestable("it changed while it was read");
  return std::nullopt;
}

InputProblem OpenFile::changed_to(std::uint64_t size) const {
  return InputProblem::untestable(std::string(size < size_ ? "it shrank" : "it grew") + " while it was read");
}

}  // namespace sigconform
