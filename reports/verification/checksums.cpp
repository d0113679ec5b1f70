#include "reports/verification/checksums.h"

#include "engine/base/error.h"
#include "engine/base/read_file.h"
#include "engine/base/text.h"

namespace sigconform {

std::string checksums_text(const std::vector<Checksum>& sums) {
  std::string text;
  for (const Checksum& sum : sums) text += sum.sha256 + "  " + sum.name + "\n";
  return text;
}

std::vector<Checksum> read_checksums(const std::string& path) {
  constexpr std::size_t digits = 64;
  const std::optional<std::string> text = decode_text(read_file(path, std::size_t{1} << 20U));
  if (!text) throw RunError(path, 1, "this is not a text file");
  std::vector<Checksum> sums;
  std::size_t number = 0;
  for (const std::string_view raw : split(*text, '\n')) {
    ++number;
    const std::string_view line = trim(raw);
    if (line.empty() || line.starts_with('#')) continue;
    if (line.find_first_not_of("0123456789abcdefABCDEF") != digits || (line[digits] != ' ' && line[digits] != '\t')) {
      throw RunError(path, number, "this is not a SHA-256 sum with a file's name");
    }
    std::string_view name = trim(line.substr(digits));
    if (name.starts_with('*')) name.remove_prefix(1);
    if (name.starts_with("./")) name.remove_prefix(2);
    if (name.find_first_of("/\\:") != std::string_view::npos)
      throw RunError(path, number, "this names a file in another folder");
    sums.push_back({lower_case(line.substr(0, digits)), std::string(name)});
  }
  if (sums.empty()) throw RunError(path, 1, "the file holds no sum");
  return sums;
}

}  // namespace sigconform
