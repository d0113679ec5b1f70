// Build step: embed OUTPUT FILE... writes the C++ source that defines embedded_files().

#include <fmt/format.h>

#include <algorithm>
#include <iostream>

#include "engine/base/output_file.h"
#include "engine/base/read_file.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"
#include "engine/base/yaml_document.h"

namespace sigconform {
namespace {

std::string literal(std::string_view text) {
  std::string out = "std::string_view(\"";
  for (const std::uint8_t byte : as_bytes(text)) {
    const bool plain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\' && byte != '?';
    out += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("\\{:03o}", byte);
  }
  return out + fmt::format("\", {})", text.size());
}

void write_source(std::ostream& out, std::vector<std::string> paths) {
  std::sort(paths.begin(), paths.end());
  out << "#include <array>\n#include \"engine/base/embedded.h\"\nnamespace sigconform {\nnamespace {\n";
  std::string entries;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const Bytes content = read_file(paths[i], std::size_t{1} << 24U);
    std::string text(as_text(content));
    std::string cells = "{}";
    if (paths[i].ends_with(".yaml")) {
      const YamlDocument document(paths[i], content);
      text = document.text();
      cells = fmt::format("cells_{}", i);
      out << "constexpr YamlCell " << cells << "[] = {\n";
      for (const YamlCell& cell : document.cells()) {
        out << fmt::format("{{YamlCell::Kind{{{}}},{},{},{},{},{}U}},\n", static_cast<int>(cell.kind), cell.line,
                           cell.extent, cell.text_offset, cell.text_size, cell.key_bits);
      }
      out << "};\n";
    }
    entries += fmt::format("{{{}, {}, {}, {}}},\n", literal(paths[i]), literal(text),
                           literal(hex_digits(sha256(content))), cells);
  }
  out << "constexpr std::array<EmbeddedFile, " << paths.size() << "> files{{\n" << entries << "}};\n}\n";
  out << "std::span<const EmbeddedFile> embedded_files() { return files; }\n}\n";
}

}  // namespace
}  // namespace sigconform

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  try {
    sigconform::OutputFile output(argv[1]);
    sigconform::write_source(output.stream(), {argv + 2, argv + argc});
    output.commit();
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
  return 0;
}
