#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace sigconform {

// The system's files. A function that returns an int returns 0, or an error number of <cerrno> on every system.

/// These name the standard streams on every system, whether or not such files exist.
inline constexpr const char* standard_input_path = "/dev/stdin";
inline constexpr const char* standard_output_path = "/dev/stdout";
inline constexpr const char* standard_error_path = "/dev/stderr";

enum class FileKind : std::uint8_t { regular, folder, link, pipe, socket, device };

/// The same for all names of one file.
struct FileIdentity {
  std::uint64_t volume = 0;
  std::uint64_t index = 0;
  auto operator<=>(const FileIdentity&) const = default;  // NOLINT(modernize-use-nullptr): the compiler's own 0
};

struct FileStatus {
  int error = 0;
  FileKind kind = FileKind::regular;
  std::uint64_t size = 0;
  FileIdentity identity;
  std::uint64_t changed_at = 0;  ///< on the system's own clock; 0 in a browser

  bool exists() const { return error == 0; }
  bool is(FileKind wanted) const { return exists() && kind == wanted; }
};

/// Of what the path leads to, through any links.
FileStatus file_status(const std::string& path);
/// Of the link itself, if the path names one.
FileStatus link_status(const std::string& path);
/// Empty unless the path names a link that can be read.
std::string link_target(const std::string& path);

/// Where the bytes go that are written to a path.
struct Destination {
  int error = 0;
  std::string path;               ///< with links followed, even to a file that does not exist yet
  std::optional<int> descriptor;  ///< set for a stream that the program was started with; 1 is standard output
  bool replaceable = false;       ///< false for a stream, a pipe and a device, which are only ever appended to
};

Destination destination_of(const std::string& path);

/// Puts the file `from` in the place of `to` in one step.
int replace_file(const std::string& from, const std::string& to);
void remove_file(const std::string& path);

struct ReadResult {
  std::size_t size = 0;  ///< 0 at the end, and with an error
  int error = 0;
};

/// An open file, which a child process does not inherit.
class File {
 public:
  File() = default;
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() { close(); }

  /// Whether opening a pipe waits until something writes to it.
  enum class Wait : bool { no, yes };

  [[nodiscard]] int open_to_read(const char* path, Wait wait);
  /// Makes the new file `path`, with the permissions of the file `replaced` if that exists.
  [[nodiscard]] int create(const std::string& path, const std::string& replaced);
  [[nodiscard]] int open_to_append(const Destination& destination);

  FileStatus status() const;
  bool is_at_start() const;
  /// False if a pipe has still neither data nor been closed by its writer after that time.
  bool wait_for_input(int milliseconds) const;
  /// Waits for at least one byte, or the end.
  ReadResult read(std::span<std::uint8_t> room) const;
  /// Several threads may call this at once. It does not move the place from which read() goes on.
  ReadResult read_at(std::uint64_t offset, std::span<std::uint8_t> room) const;

  /// Writes all of `bytes`.
  [[nodiscard]] int write(std::string_view bytes) const;
  /// Waits until what was written is on the disk.
  [[nodiscard]] int sync() const;
  int close();

  bool is_open() const { return handle_ != -1; }

 private:
  std::intptr_t handle_ = -1;
};

}  // namespace sigconform
