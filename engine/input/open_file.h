#pragma once

#include <optional>

#include "engine/input/problem.h"
#include "engine/input/read_buffer.h"
#include "engine/os/file.h"

namespace sigconform {

/// A file or a pipe that is open for reading. Opening never blocks. Each call returns what went wrong, if anything.
class OpenFile {
 public:
  /// Only a regular file.
  [[nodiscard]] std::optional<InputProblem> open(const char* path);
  /// The same, but a small file is read into the buffer and closed at once, which spares asking for its size. See
  /// is_read().
  [[nodiscard]] std::optional<InputProblem> open_or_read(const char* path, ReadBuffer& buffer, std::size_t max_size);
  /// A regular file or a pipe. Anything else is left unopened, since opening a device can have effects.
  [[nodiscard]] std::optional<InputProblem> open_named(const char* path);
  [[nodiscard]] std::optional<InputProblem> open_standard_input();

  /// Replaces the buffer's bytes with the whole content.
  [[nodiscard]] std::optional<InputProblem> read_all(ReadBuffer& buffer, std::size_t max_size) const;
  /// Replaces them with up to `size` bytes from the start of a regular file.
  [[nodiscard]] std::optional<InputProblem> read_head(ReadBuffer& buffer, std::size_t size) const;
  /// Whether a regular file is still as it was when it was opened.
  [[nodiscard]] std::optional<InputProblem> check_unchanged() const;

  bool is_read() const { return is_read_; }
  const File& file() const { return file_; }
  /// Nothing for a pipe.
  std::optional<std::uint64_t> size() const { return size_; }

 private:
  std::optional<InputProblem> ask_for_size(const char* path, bool pipe_allowed);
  std::optional<InputProblem> read_stream(ReadBuffer& buffer, std::size_t max_size) const;
  InputProblem changed_to(std::uint64_t size) const;

  File file_;
  bool is_standard_input_ = false;
  bool is_read_ = false;
  std::optional<std::uint64_t> size_;
  std::uint64_t changed_at_ = 0;
};

/// Says what the thing at `path` is, which is no regular file.
InputProblem special_file_problem(const char* path);

}  // namespace sigconform
