#pragma once

#include <string>
#include <string_view>

namespace sigconform {

/// As "1.2.0".
std::string_view program_version();

/// The commit that was built, in 12 digits. "-changed" follows if the files differed from it. It is "unknown" for a
/// build from sources that git does not hold.
std::string_view program_commit();

/// As "sigconform 1.2.0 (commit 0123456789ab)".
std::string program_title();

}  // namespace sigconform
