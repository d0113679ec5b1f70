#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

#include "engine/base/bytes.h"
#include "engine/base/error.h"

namespace sigconform {

/// A temporary folder for one test, removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder() : root_(std::filesystem::temp_directory_path() / "sigconform-test-XXXXXX") {
    if (mkdtemp(root_.data()) == nullptr) throw RunError("cannot make " + root_);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
  }

  const std::string& root() const { return root_; }
  std::string path(const std::string& name) const { return root_ + "/" + name; }

  /// Makes the file, and the folders on the way to it. Returns its path.
  std::string write(const std::string& name, std::string_view content) const {
    std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
  }
  std::string write(const std::string& name, ByteView content) const { return write(name, as_text(content)); }

 private:
  std::string root_;
};

}  // namespace sigconform
