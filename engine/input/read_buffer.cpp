#include "engine/input/read_buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstring>
#include <new>

namespace sigconform {
namespace {

constexpr std::size_t least_capacity = std::size_t{64} << 10U;
constexpr std::size_t huge_page_size = std::size_t{2} << 20U;

}  // namespace

std::span<std::uint8_t> ReadBuffer::room(std::size_t size) {
  if (size <= capacity_ - size_) return {data_ + size_, size};
  if (size > PTRDIFF_MAX - size_) throw std::bad_alloc();
  if (size_ == 0) release();

  std::size_t capacity = std::max(size_ + size, least_capacity);
  void* mapping = nullptr;
  std::uint8_t* data = nullptr;
  if (capacity < huge_page_size) {
    data = new std::uint8_t[capacity];
  } else {
    capacity = (capacity + huge_page_size - 1) / huge_page_size * huge_page_size;
    mapping = mmap(nullptr, capacity + huge_page_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapping == MAP_FAILED) throw std::bad_alloc();
    data = static_cast<std::uint8_t*>(mapping) + (-reinterpret_cast<std::uintptr_t>(mapping) % huge_page_size);
    madvise(data, capacity, MADV_HUGEPAGE);  // a wish: ordinary pages are only slower
  }
  if (size_ != 0) std::memcpy(data, data_, size_);
  release();
  data_ = data;
  capacity_ = capacity;
  mapping_ = mapping;
  return {data_ + size_, size};
}

std::span<std::uint8_t> ReadBuffer::next_room(std::size_t limit) {
  const std::size_t allowed = limit - size_;
  if (size_ < capacity_) return room(std::min(capacity_ - size_ - 1, allowed) + 1);
  // Going to the limit in one step spares a last copy that would be made for one byte.
  const std::size_t step = std::max(size_, least_capacity);
  return room(step >= allowed / 2 ? allowed + 1 : step);
}

void ReadBuffer::release() {
  if (mapping_ != nullptr) {
    munmap(mapping_, capacity_ + huge_page_size);
  } else {
    delete[] data_;
  }
  data_ = nullptr;
  mapping_ = nullptr;
  capacity_ = 0;
}

}  // namespace sigconform
