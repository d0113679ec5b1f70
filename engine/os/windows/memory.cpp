#include "engine/os/memory.h"

#include <new>

#include "engine/os/windows/win32.h"

namespace sigconform {}  // namespace sigconform
