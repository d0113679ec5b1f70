#include "engine/input/read_buffer.h"

#include <algorithm>
#include <cstring>
#include <new>
#include "engine/os/machine.h"

namespace sigconform {
namespace {

constexpr std::size_t least_capacity = std::size_t{64} << 10U;

}  // namespace

std::span<std::uint8_t> ReadBuffer::room(std::size_t size) {
  if (size <= capacity_ - size_) return {data_ + size_, size};
  if (size > PTRDIFF_MAX - size_) throw std::bad_alloc();
  if (size_ == 0) release();

  const std::size_t capacity = std::max(size_ + size, least_capacity);
  const std::span block =
      capacity < huge_page_size ? std::span(new std::uint8_t[capacity], capacity) : allocate_pages(capacity);
  if (size_ != 0) std::memcpy(block.data(), data_, size_);
  release();
  data_ = block.data();
  capacity_ = block.size();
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
  if (capacity_ >= huge_page_size) {
    free_pages({data_, capacity_});
  } else {
    delete[] data_;
  }
  data_ = nullptr;
  capacity_ = 0;
}

}  // namespace sigconform
