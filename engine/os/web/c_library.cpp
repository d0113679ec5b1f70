// What the C and C++ libraries expect of a system, and Emscripten gives only through its own JavaScript. Of files, it
// is just enough for std::ifstream and std::filesystem::weakly_canonical.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "engine/os/file.h"
#include "engine/os/web/host.h"

namespace {

char* copy_real_path(const char* path, char* room, std::size_t size) {
  const int result = sigconform::host::real_path(path);
  const std::string real = sigconform::host::take_text(result);
  if (result < 0 || (room != nullptr && real.size() >= size)) {
    errno = result < 0 ? -result : ERANGE;
    return nullptr;
  }
  return room == nullptr ? strdup(real.c_str()) : std::strcpy(room, real.c_str());
}

}  // namespace

extern "C" {

long __syscall_open(const char* path, long flags, ...) {
  return (flags & O_ACCMODE) == O_RDONLY ? sigconform::host::open_to_read(path) : -ENOSYS;
}

// The libraries can start programs and remove files, but we never ask them to.
long __syscall_dup(long) { return -ENOSYS; }
long __syscall_dup3(long, long, long) { return -ENOSYS; }
long __syscall_pipe(long) { return -ENOSYS; }
long __syscall_unlink(long) { return -ENOSYS; }

int stat(const char* path, struct stat* status) {
  const sigconform::FileStatus found = sigconform::file_status(path);
  *status = {.st_mode = static_cast<mode_t>(found.is(sigconform::FileKind::folder) ? S_IFDIR : S_IFREG)};
  errno = found.error;
  return found.exists() ? 0 : -1;
}

char* realpath(const char* path, char* room) { return copy_real_path(path, room, PATH_MAX); }

char* getcwd(char* room, std::size_t size) { return copy_real_path(".", room, size); }

int getentropy(void* room, std::size_t size) {
  sigconform::host::fill_at_random(room, size);
  return 0;
}

/// Emscripten's own takes no more than is needed, and each growth is slow.
int __wrap_emscripten_resize_heap(std::size_t size) {
  constexpr std::size_t page_size = 65536;
  const std::size_t pages = __builtin_wasm_memory_size(0);
  const std::size_t needed = (size - 1) / page_size + 1 - pages;
  for (const std::size_t more : {std::max(needed, pages / 2), needed}) {
    if (__builtin_wasm_memory_grow(0, more) != SIZE_MAX) return 1;
  }
  sigconform::host::note_lack_of_memory();
  return 0;
}
}
