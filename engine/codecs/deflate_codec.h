#pragma once

#include "engine/codecs/decoding.h"

namespace sigconform {

bool begins_gzip(ByteView input);
Decompression decode_gzip(ByteView input, BoundedOutput& output);

bool has_zlib_header(ByteView input);

/// Raw or zlib-wrapped; the result's container says which.
Decompression decode_deflate(ByteView input, BoundedOutput& output);

/// For Container::gzip, raw_deflate and zlib.
Bytes encode_deflate(Container container, ByteView input);

}  // namespace sigconform
