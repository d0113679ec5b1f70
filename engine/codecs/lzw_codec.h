#pragma once

#include "engine/codecs/decoding.h"

namespace sigconform {

bool begins_unix_compress(ByteView input);

/// A .Z stream has no end mark and no checksum: all of `input` is decoded, and a cut-off stream comes out short.
Decompression decode_unix_compress(ByteView input, BoundedOutput& output);

Bytes encode_unix_compress(ByteView input);

}  // namespace sigconform
