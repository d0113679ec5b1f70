#pragma once

#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/base/yaml.h"

namespace sigconform {

/// Takes warnings about the files that are read, from any thread. A program that shows them sets it when it starts.
inline void (*warning_sink)(const std::string& line) = nullptr;

/// A parsed YAML file, which its nodes point into. Bad syntax, a repeated key, a tag, a second document and a file past
/// the limits on size, nesting or alias expansion are each a RunError with the file and line.
class YamlDocument {
 public:
  explicit YamlDocument(const std::string& path);
  YamlDocument(std::string name, ByteView content);
  YamlDocument(const YamlDocument&) = delete;
  YamlDocument& operator=(const YamlDocument&) = delete;

  YamlNode root() const { return {cells_.data(), text_.data(), &name_view_}; }
  const std::string& sha256() const { return sha256_; }
  const std::vector<YamlCell>& cells() const { return cells_; }
  const std::string& text() const { return text_; }

  /// Tells `warning_sink` of each place where a ' #' that looks like part of a name starts a comment instead.
  void warn_of_cut_text() const;

 private:
  std::string name_;
  std::string_view name_view_;
  std::string sha256_;
  std::vector<YamlCell> cells_;
  std::string text_;
  std::vector<std::string> cut_notes_;
};

}  // namespace sigconform
