#include "engine/os/folder.h"

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <memory>

namespace sigconform {
namespace {

FileKind entry_kind(const std::string& folder, const dirent& entry) {
  if (entry.d_type == DT_REG) return FileKind::regular;
  if (entry.d_type == DT_DIR) return FileKind::folder;
  const FileStatus status = file_status(folder + '/' + entry.d_name);
  return status.exists() ? status.kind : FileKind::regular;
}

}  // namespace

int list_folder(const std::string& path, const std::function<void(std::string_view, FileKind)>& visit) {
  const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir(path.c_str()), closedir);
  if (!folder) return errno;
  errno = 0;
  while (const dirent* entry = readdir(folder.get())) {
    const std::string_view name = entry->d_name;
    if (name != "." && name != "..") visit(name, entry_kind(path, *entry));
    errno = 0;
  }
  return errno;
}

int make_folders(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  return error.value();
}

std::string folder_for_temporaries() {
  const char* const setting = std::getenv("TMPDIR");
  return std::filesystem::absolute(setting != nullptr && *setting != '\0' ? setting : "/tmp");
}

int make_private_folder(std::string& path) {
  path += "XXXXXX";
  return mkdtemp(path.data()) == nullptr ? errno : 0;
}

void remove_whole_folder(const std::string& path) {
  std::error_code failed;
  std::filesystem::remove_all(path, failed);
  if (!failed || !link_status(path).is(FileKind::folder)) return;
  chmod(path.c_str(), S_IRWXU);
  list_folder(path,
              [&](std::string_view name, FileKind /*kind*/) { remove_whole_folder(path + '/' + std::string(name)); });
  rmdir(path.c_str());
}

std::string working_folder() {
  std::error_code gone;
  return std::filesystem::current_path(gone);
}

}  // namespace sigconform
