#pragma once

#include "engine/codecs/decoding.h"

namespace sigconform {

bool begins_xz(ByteView input);
Decompression decode_xz(ByteView input, const Limits& limits, BoundedOutput& output);

/// A .lzma file has no signature: this tells if its 13-byte header makes sense.
bool begins_lzma_alone(ByteView input);
/// Stricter: the header is also one that the usual encoders write, so other data is not mistaken for it.
bool is_plainly_lzma_alone(ByteView input);
Decompression decode_lzma_alone(ByteView input, const Limits& limits, BoundedOutput& output);

/// Decodes the first `output.limit()` bytes of LZMA or LZMA2 data that has no container, as in a 7z header.
Decompression decode_raw_lzma(bool lzma2, ByteView properties, ByteView input, BoundedOutput& output);

/// For Container::lzma_alone and xz.
Bytes encode_lzma(Container container, ByteView input);

}  // namespace sigconform
