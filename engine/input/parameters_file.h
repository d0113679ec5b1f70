#pragma once

#include <optional>
#include <string>

#include "engine/input/archive_source.h"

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
std::optional<ParametersFile> parameters_beside(const std::string& block_path, const InputOptions& options);

/// That file's path.
std::optional<std::string> parameters_path_beside(const std::string& block_path);

/// Whether a .params file reads as parameters, and the file beside it is a compact block that uses them (D21). A file
/// that gives no record may be a damaged block. It fails by itself, so it counts as one.
bool uses_parameters(ByteView file, const ParametersFile& parameters, const Limits& limits, ExpansionBudget& budget);

/// The same for two regular files.
bool uses_parameters(const std::string& path, const std::string& parameters_path, ReadBuffer& buffer);

InputProblem parameters_too_large();

}  // namespace sigconform
