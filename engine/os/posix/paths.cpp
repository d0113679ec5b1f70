#include "engine/os/paths.h"

namespace sigconform {

std::string portable_path(std::string path) { return path; }

std::filesystem::path native_path(const std::string& path) { return path; }

std::string path_text(const std::filesystem::path& path) { return path.native(); }

std::string path_for_program(std::string path) { return path; }

std::string folded_name(const std::string& name) { return name; }

}  // namespace sigconform
