#include "tools/cli/output_paths.h"

#include <filesystem>

#include "engine/base/error.h"
#include "engine/base/output_file.h"

namespace sigconform {

bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

bool is_plain_file(const std::string& path) {
  std::error_code unknown;
  return path != "-" && std::filesystem::is_regular_file(path, unknown);
}

void guard_output(const std::string& output, const std::vector<std::string>& inputs, const std::string& refusal,
                  bool force) {
  if (!is_plain_file(output)) return;
  for (const std::string& input : inputs) {
    if (same_file(input, output)) throw RunError(output + refusal);
  }
  if (!force) throw RunError(output + " exists; give --force to overwrite it");
}

void make_folder(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) throw RunError("cannot make the folder " + path + ": " + error.message());
}

}  // namespace sigconform
