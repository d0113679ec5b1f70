#include "reports/files/output_paths.h"

#include <cerrno>

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/os/file.h"
#include "engine/os/folder.h"
#include "engine/os/paths.h"

namespace sigconform {

std::string output_file_path(const std::string& path) { return path == "-" ? standard_output_path : path; }

bool is_plain_file(const std::string& path) { return path != "-" && file_status(path).is(FileKind::regular); }

void guard_output(const std::string& output, const std::vector<std::string>& inputs, const std::string& refusal,
                  bool force) {
  const std::string path = output_file_path(output);
  if (!is_plain_file(path)) return;
  for (const std::string& input : inputs) {
    if (same_file(input == "-" ? standard_input_path : input, path)) throw RunError(path + refusal);
  }
  if (!force && destination_of(path).replaceable) throw RunError(output + " exists; give --force to overwrite it");
}

void make_folder(const std::string& path) {
  const int error = make_folders(path);
  if (error == 0) return;
  throw RunError("cannot make the folder " + path + ": " +
                 (error == EEXIST ? "a file of that name is in the way" : system_cause(error)));
}

void make_folder_for(const std::string& output) {
  const std::string folder = folder_part(output);
  if (!folder.empty() && !destination_of(output).descriptor && !file_status(folder).exists()) make_folder(folder);
}

}  // namespace sigconform
