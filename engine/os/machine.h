#pragma once

#include <cstddef>

namespace sigconform {

/// How many cores this process may use.
unsigned available_cores();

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

}  // namespace sigconform
