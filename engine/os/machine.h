#pragma once

#include <cstddef>
#include <cstdint>
#include <future>
#include <span>
#include <vector>

namespace sigconform {

/// How many cores this process may use.
unsigned available_cores();

/// Runs the work on up to so many threads at once, this one included, and waits for them all. Where a thread cannot
/// start, its call comes after the others, so each call must take whatever part of the work is left.
template <typename Work>
void share_work(std::size_t threads, const Work& work) {
  std::vector<std::future<void>> helpers;
  while (helpers.size() + 1 < threads) helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
}

/// While this lives, C libraries that are called from this thread take UTF-8 for the machine's character set.
class Utf8Locale {
 public:
  Utf8Locale();
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale();

 private:
  [[maybe_unused]] void* before_ = nullptr;
};

inline constexpr std::size_t huge_page_size = std::size_t{2} << 20U;

/// At least `size` bytes straight from the system, on huge pages where it has them. Filling those takes a fraction of
/// the time. Throws std::bad_alloc.
std::span<std::uint8_t> allocate_pages(std::size_t size);
void free_pages(std::span<std::uint8_t> pages);

}  // namespace sigconform
