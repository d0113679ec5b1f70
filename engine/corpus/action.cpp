#include "engine/corpus/action.h"

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"

namespace sigconform {

const std::string& RecipeAction::word(std::size_t index) const {
  if (index >= words.size()) fail("a word is missing");
  return words[index];
}

double RecipeAction::number(std::size_t index) const {
  const std::optional<double> value = parse_number(word(index));
  if (!value) fail("'" + word(index) + "' is no number");
  return *value;
}

std::int64_t RecipeAction::integer(std::size_t index) const {
  const double value = number(index);
  if (value != std::floor(value) || std::abs(value) > 0x1p53) fail("'" + word(index) + "' is no whole number");
  return static_cast<std::int64_t>(value);
}

std::size_t RecipeAction::choice(std::size_t index, const std::vector<std::string>& names) const {
  const auto found = std::find(names.begin(), names.end(), word(index));
  if (found == names.end()) fail("'" + word(index) + "' is none of " + join(names, ", "));
  return static_cast<std::size_t>(found - names.begin());
}

Bytes RecipeAction::bytes(std::size_t first) const {
  Bytes all;
  for (std::size_t index = first; index < words.size(); ++index) {
    const std::vector<std::string_view> parts = split(words[index], '*');
    const std::optional<double> times = parts.size() == 1 ? 1 : parse_number(parts.back());
    if (!times || *times < 0) fail("'" + words[index] + "' has no count after its *");
    Bytes once;
    for (std::size_t at = 0; at < parts[0].size(); at += 2) {
      const std::optional<double> byte = parse_number("0x" + std::string(parts[0].substr(at, 2)));
      if (!byte || parts[0].size() % 2 != 0) fail("'" + words[index] + "' is not pairs of hexadecimal digits");
      once.push_back(static_cast<std::uint8_t>(*byte));
    }
    for (auto left = static_cast<std::size_t>(*times); left > 0; --left) append(all, once);
  }
  return all;
}

void RecipeAction::fail(const std::string& cause) const { origin.fail("in '" + join(words, " ") + "': " + cause); }

}  // namespace sigconform
