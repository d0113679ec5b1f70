#pragma once

#include <string>
#include <vector>

#include "engine/base/output_file.h"

namespace sigconform {

/// The file that an output's path stands for: "-" becomes the name of standard output.
std::string output_file_path(const std::string& path);

bool is_plain_file(const std::string& path);

/// Throws RunError if `output` is one of `inputs`, with `refusal` after its name. Unless `force`, it also throws if a
/// file would be replaced.
void guard_output(const std::string& output, const std::vector<std::string>& inputs, const std::string& refusal,
                  bool force);

/// Makes the folder, and those on the way to it. Throws RunError with the cause.
void make_folder(const std::string& path);

/// The same for the folder in which an output is to lie.
void make_folder_for(const std::string& output);

}  // namespace sigconform
