#pragma once

#include <string>
#include <vector>

#include "engine/base/bytes.h"
#include "engine/base/yaml.h"

namespace sigconform {

/// One instruction of a recipe, as words. Asking for a word that is missing or malformed is a RunError at its line.
struct RecipeAction {
  YamlNode origin;
  std::vector<std::string> words;

  const std::string& verb() const { return words.front(); }
  const std::string& word(std::size_t index) const;
  double number(std::size_t index) const;

  /// A whole number, as the type that it is stored in.
  template <typename Number = std::int32_t>
  Number whole(std::size_t index) const {
    return static_cast<Number>(integer(index));
  }

  /// The word's position among `names`.
  std::size_t choice(std::size_t index, const std::vector<std::string>& names) const;

  /// The words from `first` on, as hexadecimal bytes. "00*200" repeats.
  Bytes bytes(std::size_t first) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::int64_t integer(std::size_t index) const;
};

}  // namespace sigconform
