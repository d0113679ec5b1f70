#include "engine/base/temporary_folder.h"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "engine/base/error.h"
#include "engine/base/read_file.h"

namespace sigconform {

TemporaryFolder::TemporaryFolder() {
  const char* const setting = std::getenv("TMPDIR");
  const std::string parent = std::filesystem::absolute(setting != nullptr && *setting != '\0' ? setting : "/tmp");
  root_ = parent + "/sigconform-XXXXXX";
  if (mkdtemp(root_.data()) == nullptr) {
    throw RunError("cannot make a temporary folder in " + parent + ": " + system_cause(errno));
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

std::string TemporaryFolder::write(const std::string& name, std::string_view content) const {
  std::error_code shown_by_writing;
  std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path(), shown_by_writing);
  std::ofstream file(path(name), std::ios::binary);
  file << content;
  file.close();
  if (!file) throw RunError("cannot write " + path(name) + ": " + system_cause(errno));
  return path(name);
}

}  // namespace sigconform
