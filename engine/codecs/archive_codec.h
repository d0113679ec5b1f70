#pragma once

#include "engine/codecs/decoding.h"

// Archives whose one entry is the payload (D9).

namespace sigconform {

/// `algorithm` is PPMd or LZMA, and the archive's coder must be that one.
Decompression decode_seven_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output);

/// `algorithm` is PPMd, which the entry's method must then be, or Zip, which takes any method.
Decompression decode_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output);

}  // namespace sigconform
