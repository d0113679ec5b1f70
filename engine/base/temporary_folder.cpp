#include "engine/base/temporary_folder.h"

#include "engine/base/error.h"
#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {

TemporaryFolder::TemporaryFolder() {
  const std::string parent = folder_for_temporaries();
  root_ = path_within(parent, "sigconform-");
  const auto hold = hold_interrupts();
  if (const int error = make_private_folder(root_)) {
    throw RunError("cannot make a temporary folder in " + parent + ": " + system_cause(error));
  }
  removal_.emplace([this] { remove_whole_folder(root_); });
}

std::string TemporaryFolder::write(const std::string& name, std::string_view content) const {
  const auto hold = hold_interrupts();
  make_folders(folder_part(path(name)));
  OutputFile file(path(name), OutputFile::Sync::no);
  file.stream() << content;
  file.commit();
  return path(name);
}

}  // namespace sigconform
