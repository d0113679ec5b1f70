#pragma once

#include <string>
#include <vector>

namespace sigconform {

bool is_standard_output(const std::string& path);
bool is_plain_file(const std::string& path);

/// Throws RunError if `output` exists: with `refusal` after its name if it is one of `inputs`, and else unless `force`.
void guard_output(const std::string& output, const std::vector<std::string>& inputs, const std::string& refusal,
                  bool force);

/// Makes the folder, and those on the way to it. Throws RunError with the cause.
void make_folder(const std::string& path);

}  // namespace sigconform
