#include "engine/os/machine.h"

#include <new>

#include "engine/os/windows/win32.h"

namespace sigconform {

// Windows gives huge pages only to a user with a special right.
std::span<std::uint8_t> allocate_pages(std::size_t size) {
  void* const data = VirtualAlloc(nullptr, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
  if (data == nullptr) throw std::bad_alloc();
  return {static_cast<std::uint8_t*>(data), size};
}

void free_pages(std::span<std::uint8_t> pages) { VirtualFree(pages.data(), 0, MEM_RELEASE); }

}  // namespace sigconform
