#include "engine/base/version.h"

namespace sigconform {

std::string_view program_version() { return SIGCONFORM_VERSION; }

}  // namespace sigconform
