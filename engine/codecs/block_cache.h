#pragma once

#include <lzma.h>

#include <cstddef>

namespace sigconform {

// A decoder asks for megabytes however small its stream is. From malloc that means mapping pages anew for each stream,
// under a lock that all threads share, so each thread keeps the blocks that it used last.

/// Null if there is no memory. The block must be given back by the same thread.
void* take_block(std::size_t size) noexcept;
void give_back_block(void* block) noexcept;

/// The two in the shapes of the libraries' allocator hooks.
template <typename Count>
void* take_block_hook(void* /*context*/, Count count, Count size) {
  return take_block(static_cast<std::size_t>(count) * static_cast<std::size_t>(size));
}
inline void give_back_block_hook(void* /*context*/, void* block) { give_back_block(block); }
inline constexpr lzma_allocator cached_lzma_allocator{take_block_hook<std::size_t>, give_back_block_hook, nullptr};

}  // namespace sigconform
