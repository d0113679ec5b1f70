#pragma once

#include <optional>
#include <string>

#include "engine/input/problem.h"

namespace sigconform {

/// Far above any parameters object, even as text.
inline constexpr std::size_t max_parameters_size = std::size_t{1} << 20U;

struct ParametersFile {
  Bytes bytes;
  std::optional<InputProblem> problem;  ///< then there are no bytes
};

/// From a file's content: binary, hex or base64. Whether the object is right is for the rules to judge.
ParametersFile decode_parameters_file(ByteView content);

/// The file with the stem of `block_path` that ends in .params, in any letter case, if there is one.
std::optional<ParametersFile> parameters_beside(const std::string& block_path);

/// That file's path.
std::optional<std::string> parameters_path_beside(const std::string& block_path);

InputProblem parameters_too_large();

}  // namespace sigconform
