// libarchive writes a 7z archive through a temporary file. Here that file lies in memory. Nothing else in the program
// calls these functions, and tools/packaging/web.cmake puts them in the place of the real ones.
#include <sys/types.h>

#include <algorithm>
#include <string>

namespace {

constexpr int scratch_handle = 1 << 20;
std::string scratch;
std::size_t scratch_position = 0;

}  // namespace

extern "C" {

int __wrap___archive_mktemp(const char*) { return scratch_handle; }

ssize_t __wrap_write(int handle, const char* bytes, std::size_t size) {
  if (handle != scratch_handle) return -1;
  scratch.append(bytes, size);
  return static_cast<ssize_t>(size);
}

/// libarchive only ever counts from the start.
off_t __wrap_lseek(int handle, off_t offset, int) {
  if (handle != scratch_handle) return -1;
  scratch_position = std::min(static_cast<std::size_t>(offset), scratch.size());
  return offset;
}

ssize_t __wrap_read(int handle, char* room, std::size_t size) {
  if (handle != scratch_handle) return -1;
  const std::size_t copied = scratch.copy(room, size, scratch_position);
  scratch_position += copied;
  return static_cast<ssize_t>(copied);
}

int __wrap_close(int handle) {
  if (handle != scratch_handle) return -1;
  scratch.clear();
  scratch_position = 0;
  return 0;
}
}
