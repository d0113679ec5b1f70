#include "engine/diagnosis/mistake_catalogue.h"

#include <algorithm>

#include "engine/base/embedded.h"
#include "engine/base/text.h"
#include "engine/decode/format.h"
#include "engine/diagnosis/mistake.h"

namespace sigconform {
namespace {

MistakeWords read_words(const YamlNode& entry) {
  entry.allow_keys({"id", "reading", "title", "wanted", "repair", "formats", "clause"});
  const auto text = [&](std::string_view key) { return std::string(trim(entry.require(key).text())); };
  MistakeWords words{text("id"), text("title"), text("wanted"), text("repair")};
  const std::vector<std::string> formats = entry.require("formats").strings();
  const YamlNode clauses = entry.require("clause");
  for (const FormatInfo& info : all_formats) {
    const auto is_named = [&](const std::string& name) { return name == info.name || name == info.edition; };
    if (std::none_of(formats.begin(), formats.end(), is_named)) continue;
    const std::optional<YamlNode> own = clauses.find(info.name);
    words.clauses.push_back({std::string(info.name), (own ? *own : clauses.require(info.edition)).string()});
  }
  return words;
}

std::vector<MistakeWords> read_catalogue() {
  const std::vector<std::string> readings(mistake_readings.begin(), mistake_readings.end());
  std::vector<MistakeWords> catalogue(mistake_count);
  for (const YamlNode& entry : find_embedded("assertions/mistakes.yaml")->yaml().items_of("mistakes")) {
    const std::size_t number = entry.require("reading").choice(readings, "reading");
    catalogue[number] = read_words(entry);
    catalogue[number].number = number;
  }
  return catalogue;
}

}  // namespace

std::span<const MistakeWords> mistake_catalogue() {
  static const std::vector<MistakeWords> catalogue = read_catalogue();
  return catalogue;
}

}  // namespace sigconform
