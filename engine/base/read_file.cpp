#include "engine/base/read_file.h"

#include <array>
#include <filesystem>
#include <system_error>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/os/file.h"
#include "engine/os/paths.h"

namespace sigconform {

Bytes read_file(const std::string& path, std::size_t limit) {
  const auto require = [&](int error) {
    if (error != 0) throw RunError("cannot read " + path + ": " + system_cause(error));
  };
  File file;
  require(file.open_to_read(path.c_str(), File::Wait::yes));
  Bytes bytes;
  std::array<std::uint8_t, 1U << 16U> block{};
  while (true) {
    const ReadResult got = file.read(block);
    require(got.error);
    if (got.size == 0) return bytes;
    if (got.size > limit - bytes.size()) throw RunError(path + " is larger than the limit of " + size_text(limit));
    append(bytes, ByteView(block).first(got.size));
  }
}

std::string system_cause(int error_number) { return std::generic_category().message(error_number); }

std::string path_beside(const std::string& anchor, const std::string& path) {
  const std::string given = portable_path(path);
  const std::string joined = is_rooted(given) ? given : folder_part(anchor) + given;
  // The two slashes before a server's name are no repetition.
  const std::size_t server = on_windows && joined.starts_with("//") ? 1 : 0;
  const std::string short_form =
      joined.substr(0, server) + path_text(native_path(joined.substr(server)).lexically_normal());
  // Dropping "folder/.." changes the meaning where the folder is a link.
  const FileStatus meant = file_status(joined);
  return meant.exists() && meant.identity != file_status(short_form).identity ? joined : short_form;
}

}  // namespace sigconform
