#pragma once

#include <optional>
#include <string>
#include <vector>

// The file of sums in a campaign's folder, in the form that sha256sum writes and checks.

namespace sigconform {

inline constexpr std::string_view checksums_name = "SHA256SUMS";

struct Checksum {
  std::string sha256;
  std::string name;  ///< of a file in the same folder
};

std::string checksums_text(const std::vector<Checksum>& sums);

/// Throws RunError, with the line, unless the file is a list of sums of files beside it.
std::vector<Checksum> read_checksums(const std::string& path);

}  // namespace sigconform
