#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "reports/json/json_parts.h"

namespace sigconform {

/// One line of the pipe's input. A key that is null counts as left out. Each mistake is a RunError that names the key.
class PipeRequest {
 public:
  /// `line` must outlast the request.
  explicit PipeRequest(std::string_view line);

  /// A misspelt option would otherwise be passed over, and the record would pass without what it asks for.
  void allow_keys(const std::vector<std::string>& keys) const;

  /// Null if it is left out.
  const Json* find(const char* key) const;
  std::optional<std::string> text(const char* key) const;
  /// A text, or a number written out.
  std::string word(const char* key) const;
  std::optional<std::vector<std::string>> texts(const char* key) const;
  std::optional<bool> flag(const char* key) const;
  std::optional<std::uint64_t> whole_number(const char* key, std::uint64_t least, std::uint64_t greatest) const;
  /// The index of its text among `names`, in any letter case.
  std::optional<std::size_t> choice(const char* key, const std::vector<std::string>& names) const;
  std::optional<Bytes> bytes(const char* key) const;
  Bytes required_bytes(const char* key) const;

 private:
  Json json_;
  std::string_view record_;  ///< the value of "record", which is then empty in `json_`
};

/// The index of `name` among `names`, in any letter case. Throws RunError, with the nearest name.
std::size_t index_of_name(std::string_view name, const std::vector<std::string>& names, std::string_view what);

std::string base64_text(ByteView bytes);

}  // namespace sigconform
