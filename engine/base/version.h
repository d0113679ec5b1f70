#pragma once

#include <string_view>

namespace sigconform {

std::string_view program_version();

}  // namespace sigconform
