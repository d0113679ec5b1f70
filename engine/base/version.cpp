#include "engine/base/version.h"

#include <build_facts.h>

namespace sigconform {

std::string_view program_version() { return SIGCONFORM_VERSION; }

std::string_view program_commit() { return SIGCONFORM_COMMIT; }

std::string program_title() { return "sigconform " SIGCONFORM_VERSION " (commit " SIGCONFORM_COMMIT ")"; }

}  // namespace sigconform
