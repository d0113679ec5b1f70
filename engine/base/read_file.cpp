#include "engine/base/read_file.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "engine/base/error.h"
#include "engine/base/text.h"

namespace sigconform {

Bytes read_file(const std::string& path, std::size_t limit) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
  if (!file) throw RunError("cannot read " + path + ": " + system_cause(errno));
  Bytes bytes;
  std::array<std::uint8_t, 1U << 16U> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file.get())) {
    if (size > limit - bytes.size()) throw RunError(path + " is larger than the limit of " + size_text(limit));
    append(bytes, ByteView(block).first(size));
  }
  if (std::ferror(file.get()) != 0) throw RunError("cannot read " + path + ": " + system_cause(errno));
  return bytes;
}

std::string system_cause(int error_number) { return std::generic_category().message(error_number); }

std::string path_beside(const std::string& anchor, const std::string& path) {
  const std::filesystem::path joined = std::filesystem::path(anchor).parent_path() / path;
  const std::filesystem::path short_form = joined.lexically_normal();
  // Dropping "folder/.." changes the meaning where the folder is a link.
  std::error_code unknown;
  const bool differs = std::filesystem::exists(joined, unknown) && !equivalent(joined, short_form, unknown);
  return differs ? joined : short_form;
}

}  // namespace sigconform
