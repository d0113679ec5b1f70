#include "engine/os/folder.h"

#include <cstdlib>

#include "engine/os/paths.h"
#include "engine/os/web/host.h"

namespace sigconform {

int list_folder(const std::string& path, const std::function<void(std::string_view, FileKind)>& visit) {
  const int size = host::list_folder(path.c_str());
  host::take_list(size, [&](const std::string& name) {
    const FileStatus status = file_status(path_within(path, name));
    visit(name, status.exists() ? status.kind : FileKind::regular);
  });
  return host::error_of(size);
}

int make_folders(const std::string& path) { return host::error_of(host::make_folders(path.c_str())); }

std::string folder_for_temporaries() {
  const char* const setting = std::getenv("TMPDIR");
  const std::string folder = setting != nullptr && *setting != '\0' ? setting : "/tmp";
  return is_rooted(folder) ? folder : path_within(working_folder(), folder);
}

int make_private_folder(std::string& path) {
  const int size = host::make_private_folder(path.c_str());
  if (size > 0) path = host::take_text(size);
  return host::error_of(size);
}

void remove_whole_folder(const std::string& path) { host::remove(path.c_str()); }

std::string working_folder() { return host::take_text(host::real_path(".")); }

}  // namespace sigconform
