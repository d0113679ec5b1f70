#include "engine/os/machine.h"

#include <algorithm>
#include <thread>

namespace sigconform {

unsigned available_cores() { return std::max(1U, std::thread::hardware_concurrency()); }

// The libraries of the Windows program are built to take UTF-8 always.
Utf8Locale::Utf8Locale() = default;
Utf8Locale::~Utf8Locale() = default;

}  // namespace sigconform
