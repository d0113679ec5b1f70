#pragma once

#include <functional>
#include <string>

#include "engine/os/file.h"

namespace sigconform {

/// Visits each entry in no particular order, with the kind of what it leads to. A link that cannot be followed counts
/// as a regular file, so that opening it will tell the cause. Returns the error number that ended the listing, or 0.
int list_folder(const std::string& path, const std::function<void(std::string_view name, FileKind kind)>& visit);

/// Makes the folder, and those on the way to it.
int make_folders(const std::string& path);

/// Where temporary files belong, as an absolute path.
std::string folder_for_temporaries();

/// Makes a folder that only this user can enter. It appends to `path` what makes the name new.
int make_private_folder(std::string& path);

/// Removes the folder with all that it holds, write-protected or not. Links are not followed.
void remove_whole_folder(const std::string& path);

/// Empty if it is gone.
std::string working_folder();

}  // namespace sigconform
