#pragma once

#include <vector>

#include "engine/base/bytes.h"

namespace sigconform {

/// Finds what libarchive does not hand over of a tar archive: long values in extended (pax) headers, and padding that
/// is not empty.
class TarRemarks {
 public:
  /// Pieces come in order, and the content of members may be left out. Adds each remark that ends here.
  void read(std::uint64_t offset, ByteView piece, std::vector<Bytes>& remarks);

 private:
  static constexpr std::size_t block_size = 512;

  void expect_what_follows();

  enum class Part : std::uint8_t { header, values, padding };
  Part expected_ = Part::header;
  std::uint64_t start_ = 0;  ///< of that part
  std::size_t size_ = block_size;
  Bytes gathered_;
};

}  // namespace sigconform
