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

}  // namespace sigconform
