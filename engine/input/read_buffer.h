#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "engine/base/bytes.h"

namespace sigconform {

/// Memory to read into. Unlike a vector it is never filled with zeros, and a large one lies on huge pages.
class ReadBuffer {
 public:
  ReadBuffer() = default;
  ReadBuffer(const ReadBuffer&) = delete;
  ReadBuffer& operator=(const ReadBuffer&) = delete;
  ~ReadBuffer() { release(); }

  ByteView bytes() const { return {data_, size_}; }
  std::size_t size() const { return size_; }
  void clear() { size_ = 0; }

  /// Exactly `size` bytes after those held. Throws std::bad_alloc.
  std::span<std::uint8_t> room(std::size_t size);

  /// The first `size` bytes of the last room now hold data.
  void commit(std::size_t size) { size_ += size; }

  /// Appends what `read` gives until it gives nothing or more than `limit` bytes are held. `read` fills the start of
  /// a span and returns how much that was.
  template <typename Read>
  void fill(std::size_t limit, Read read) {
    while (size_ <= limit) {
      const std::size_t got = read(next_room(limit));
      if (got == 0) return;
      commit(got);
    }
  }

 private:
  std::span<std::uint8_t> next_room(std::size_t limit);
  void release();

  std::uint8_t* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace sigconform
