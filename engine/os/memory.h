#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace sigconform {

inline constexpr std::size_t huge_page_size = std::size_t{2} << 20U;

/// At least `size` bytes straight from the system, on huge pages where it has them. Filling those takes a fraction of
/// the time. Throws std::bad_alloc.
std::span<std::uint8_t> allocate_pages(std::size_t size);
void free_pages(std::span<std::uint8_t> pages);

/// Asks that the first megabytes of the heap lie on huge pages too. Loading the tables fills hundreds of small pages,
/// and that would take longer than checking a record. Call it once, at the start of a program.
void speed_up_heap();

/// Asks the same for the heap beyond `newest`, the last block that a thread has taken of many that it keeps.
void expect_heap_to_grow(const void* newest);

}  // namespace sigconform
