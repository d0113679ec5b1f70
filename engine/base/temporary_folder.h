#pragma once

#include <optional>
#include <string>

#include "engine/base/bytes.h"
#include "engine/os/interrupts.h"

namespace sigconform {

/// A new folder under TMPDIR that only this user can enter. It is removed with all that it holds, also
/// when the run is interrupted.
class TemporaryFolder {
 public:
  TemporaryFolder();

  const std::string& root() const { return root_; }
  std::string path(const std::string& name) const { return root_ + "/" + name; }

  /// Makes the file, and the folders on the way to it. Returns its path.
  std::string write(const std::string& name, std::string_view content) const;
  std::string write(const std::string& name, ByteView content) const { return write(name, as_text(content)); }

 private:
  std::string root_;
  std::optional<Cleanup> removal_;
};

}  // namespace sigconform
