#include "engine/os/memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <new>
#include <utility>
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace sigconform {

std::span<std::uint8_t> allocate_pages(std::size_t size) {
  size = (size + huge_page_size - 1) / huge_page_size * huge_page_size;
  // A huge page must start at a multiple of its size, so more is asked for, and both ends are given back.
  void* const mapping =
      mmap(nullptr, size + huge_page_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapping == MAP_FAILED) throw std::bad_alloc();
  const std::size_t before = -reinterpret_cast<std::uintptr_t>(mapping) % huge_page_size;
  std::uint8_t* const data = static_cast<std::uint8_t*>(mapping) + before;
  if (before != 0) munmap(mapping, before);
  munmap(data + size, huge_page_size - before);
  madvise(data, size, MADV_HUGEPAGE);  // a wish: ordinary pages are only slower
  return {data, size};
}

void free_pages(std::span<std::uint8_t> pages) { munmap(pages.data(), pages.size()); }

void speed_up_heap() {
#ifdef __GLIBC__
  constexpr int reserve = 8 * huge_page_size;
  mallopt(M_TOP_PAD, reserve);
  // Setting one of these ends glibc's own tuning of the others, which the codecs' large blocks rely on.
  mallopt(M_MMAP_THRESHOLD, 2 * reserve);
  mallopt(M_TRIM_THRESHOLD, 4 * reserve);
  const auto address = [](const void* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); };
  constexpr std::size_t more_than_at_hand = std::size_t{256} << 10U;
  char* const first = static_cast<char*>(std::malloc(more_than_at_hand));
  const std::size_t gap = more_than_at_hand + -(address(first) + more_than_at_hand) % huge_page_size;
  // Another allocator, such as a sanitizer's, leaves the end of the heap elsewhere.
  const std::uintptr_t size = address(sbrk(0)) - address(first) - gap;
  const bool marked =
      first != nullptr && size <= std::uintptr_t{2} * reserve && madvise(first + gap, size, MADV_HUGEPAGE) == 0;
  std::free(first);
  // This block is never touched or freed. It makes the next ones start where the huge pages do.
  [[maybe_unused]] static void* volatile const filler = marked ? std::malloc(gap) : nullptr;
#endif
}

void expect_heap_to_grow(const void* newest) {
  thread_local std::uintptr_t last_asked = 0;
  const std::uintptr_t next = (reinterpret_cast<std::uintptr_t>(newest) / huge_page_size + 1) * huge_page_size;
  if (std::exchange(last_asked, next) == next) return;
  // The wish changes no byte, so it does no harm where the heap does not go on.
  char* const start = static_cast<char*>(const_cast<void*>(newest)) + (next - reinterpret_cast<std::uintptr_t>(newest));
  madvise(start, 2 * huge_page_size, MADV_HUGEPAGE);
}

}  // namespace sigconform
