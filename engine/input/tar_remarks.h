#pragma once

#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// Finds the long values in the extended (pax) headers of a tar archive, which libarchive does not hand over.
class TarRemarks {
 public:
  /// Pieces come in order, and the content of members may be left out. Adds to `remarks` each value that ends here.
  void read(std::uint64_t offset, ByteView piece, std::vector<Bytes>& remarks);

 private:
  static constexpr std::size_t block_size = 512;

  void expect_what_follows();

  std::uint64_t start_ = 0;  ///< of the next header, or of the values of an extended one
  std::size_t size_ = block_size;
  bool expects_values_ = false;
  Bytes gathered_;
};

}  // namespace sigconform
