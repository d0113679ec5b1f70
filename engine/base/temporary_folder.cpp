#include "engine/base/temporary_folder.h"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "engine/base/error.h"
#include "engine/base/read_file.h"

namespace sigconform {
namespace {

/// A supplier's program may have left folders that their owner cannot enter or change.
void remove_whole_folder(const std::filesystem::path& folder) {
  namespace fs = std::filesystem;
  std::error_code failed;
  fs::remove_all(folder, failed);
  if (!failed || !fs::is_directory(fs::symlink_status(folder, failed))) return;
  fs::permissions(folder, fs::perms::owner_all, failed);
  for (fs::directory_iterator entry(folder, failed); entry != end(entry); entry.increment(failed)) {
    remove_whole_folder(entry->path());
  }
  fs::remove(folder, failed);
}

}  // namespace

TemporaryFolder::TemporaryFolder() {
  const char* const setting = std::getenv("TMPDIR");
  const std::string parent = std::filesystem::absolute(setting != nullptr && *setting != '\0' ? setting : "/tmp");
  root_ = parent + "/sigconform-XXXXXX";
  const auto hold = hold_interrupts();
  if (mkdtemp(root_.data()) == nullptr) {
    throw RunError("cannot make a temporary folder in " + parent + ": " + system_cause(errno));
  }
  removal_.emplace([this] { remove_whole_folder(root_); });
}

std::string TemporaryFolder::write(const std::string& name, std::string_view content) const {
  const auto hold = hold_interrupts();
  std::error_code shown_by_writing;
  std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path(), shown_by_writing);
  std::ofstream file(path(name), std::ios::binary);
  file << content;
  file.close();
  if (!file) throw RunError("cannot write " + path(name) + ": " + system_cause(errno));
  return path(name);
}

}  // namespace sigconform
