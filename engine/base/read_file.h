#pragma once

#include <string>

#include "engine/base/bytes.h"

namespace sigconform {

/// A file that the run cannot do without, such as a suite or pen data. Throws RunError, naming the file and the cause,
/// if it cannot be read or holds more than `limit` bytes.
Bytes read_file(const std::string& path, std::size_t limit);

/// The text of the error number, e.g. "No such file or directory".
std::string system_cause(int error_number);

/// `path` as seen from the folder that holds the file `anchor`.
std::string path_beside(const std::string& anchor, const std::string& path);

}  // namespace sigconform
