#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace sigconform {

/// Whether any part of the path is hidden, or is what an operating system leaves beside files.
bool is_hidden_path(std::string_view path);

inline constexpr std::string_view parameters_extension = ".params";

/// Whether the path ends in .params, in any letter case.
bool is_parameters_name(std::string_view path);

/// Whether it ends as the volumes of a split archive do: "a.7z.001", "a.tar.gz.002", "a.z01".
bool is_volume_name(std::string_view path);

/// The path without the last extension of its last name.
std::string_view without_extension(std::string_view path);

/// A Zip member's name as UTF-8. One that is not so already is in code page 437, as that format requires.
std::string zip_name_as_utf8(std::string_view name);

/// Unicode's normal form C. A name that is not UTF-8 stays as it is.
std::string composed_name(const std::string& name);

/// The path without empty parts and ".", and with "folder/.." taken out.
std::string normal_path(std::string_view path);

}  // namespace sigconform
