#pragma once

#include <filesystem>
#include <string>

namespace sigconform {

// Inside the program and in its reports, a path is UTF-8 with '/' between its parts, on every system.

#ifdef _WIN32
inline constexpr bool on_windows = true;
#else
inline constexpr bool on_windows = false;
#endif

/// A path that a user wrote, in our form.
std::string portable_path(std::string path);

/// For std::filesystem and <fstream>.
std::filesystem::path native_path(const std::string& path);
std::string path_text(const std::filesystem::path& path);

/// As another program expects it among its arguments.
std::string path_for_program(std::string path);

/// Equal for all spellings that the system takes for the same name.
std::string folded_name(const std::string& name);

/// Whether the path starts from a root or a drive, and not from the working folder.
inline bool is_rooted(std::string_view path) {
  return path.starts_with('/') || (on_windows && path.size() > 1 && path[1] == ':');
}

/// Up to and with the last '/'; empty for a bare name.
inline std::string folder_part(const std::string& path) {
  return path.substr(0, path.find_last_of(on_windows ? "/:" : "/") + 1);
}

inline std::string name_part(const std::string& path) { return path.substr(folder_part(path).size()); }

/// The name without its folder and its last extension.
inline std::string stem_of(std::string_view path) { return path_text(native_path(std::string(path)).stem()); }

inline std::string path_within(const std::string& folder, std::string_view name) {
  return folder + (name_part(folder).empty() ? "" : "/") + std::string(name);
}

}  // namespace sigconform
