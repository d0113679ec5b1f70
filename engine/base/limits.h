#pragma once

#include <cstddef>

namespace sigconform {

/// What one input may cost. docs/limits.md states each figure.
struct Limits {
  std::size_t max_size = std::size_t{256} << 20U;          ///< a record, and all that it decompresses to
  std::size_t max_codec_memory = std::size_t{256} << 20U;  ///< an LZMA dictionary or a PPMd model
  std::size_t max_nesting = 8;                             ///< archives and wrappers within each other
};

}  // namespace sigconform
