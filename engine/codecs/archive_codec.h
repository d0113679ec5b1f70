#pragma once

#include "engine/codecs/decoding.h"

// Archives whose one file is the payload. Entries that are folders do not count (D9).

namespace sigconform {

/// `algorithm` is PPMd or LZMA, and the archive's coder must be that one.
Decompression decode_seven_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output);

/// `algorithm` is PPMd or LZMA, which the file's method must then be, or Zip, which takes any method.
Decompression decode_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output);

}  // namespace sigconform
