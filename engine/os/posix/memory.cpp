#include "engine/os/machine.h"

#include <sys/mman.h>

#include <new>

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

}  // namespace sigconform
