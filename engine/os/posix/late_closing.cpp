#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <atomic>
#include <bit>
#include <utility>

#include "engine/os/file.h"

// To close a small file takes the system a third as long as to open and read it, and most of that is the call itself.

namespace sigconform {
namespace {

constexpr int late_descriptors = 63;  // the highest bit stays clear, so that every run of bits ends
constexpr int most_waiting = 32;

/// A bit for each descriptor that nobody needs any more.
std::atomic<std::uint64_t> waiting = 0;

bool has_descriptors_to_spare() {
  rlimit limit{};
  return getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur >= 256;
}

void close_all(int first, int count) {
#ifdef SYS_close_range
  if (syscall(SYS_close_range, first, first + count - 1, 0) == 0) return;
#endif
  for (int i = 0; i < count; ++i) close(first + i);
}

}  // namespace

void File::close_soon() {
  static const bool may_wait = has_descriptors_to_spare();
  if (!may_wait || !is_open() || handle_ >= late_descriptors) {
    close();
    return;
  }
  const std::uint64_t bit = std::uint64_t{1} << std::exchange(handle_, -1);
  if (std::popcount(waiting.fetch_or(bit) | bit) >= most_waiting) close_waiting_files();
}

void close_waiting_files() {
  for (std::uint64_t left = waiting.exchange(0); left != 0;) {
    const int first = std::countr_zero(left);
    const int count = std::countr_one(left >> first);
    close_all(first, count);
    left = left >> (first + count) << (first + count);
  }
}

}  // namespace sigconform
