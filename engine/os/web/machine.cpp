#include "engine/os/machine.h"

#include <clocale>

namespace sigconform {

unsigned available_cores() { return 1; }

// There is one thread, and nothing else that depends on the locale, so it is not set back.
Utf8Locale::Utf8Locale() { [[maybe_unused]] static const char* const set = std::setlocale(LC_CTYPE, "C.UTF-8"); }

Utf8Locale::~Utf8Locale() = default;

std::span<std::uint8_t> allocate_pages(std::size_t size) { return {new std::uint8_t[size], size}; }

void free_pages(std::span<std::uint8_t> pages) { delete[] pages.data(); }

}  // namespace sigconform
