#pragma once

#include <span>
#include <string_view>

#include "engine/base/yaml.h"

namespace sigconform {

/// A file of the project that is built into the program. YAML is parsed and hashed at build time, because yaml-cpp
/// would take several times as long as the rest of a run on one record.
struct EmbeddedFile {
  std::string_view path;     ///< from the project's root, e.g. "suites/default.yaml"
  std::string_view content;  ///< for YAML, the text of all its scalars
  std::string_view sha256;
  std::span<const YamlCell> cells;

  YamlNode yaml() const { return {cells.data(), content.data(), &path}; }
};

/// In order of path.
std::span<const EmbeddedFile> embedded_files();

inline const EmbeddedFile* find_embedded(std::string_view path) {
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path == path) return &file;
  }
  return nullptr;
}

}  // namespace sigconform
