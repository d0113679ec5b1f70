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

bool begins_bzip2(ByteView input);
Decompression decode_bzip2(ByteView input, BoundedOutput& output);
Bytes encode_bzip2(ByteView input);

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

bool begins_unix_compress(ByteView input);

/// A .Z stream has no end mark and no checksum: all of `input` is decoded, and a cut-off stream comes out short.
Decompression decode_unix_compress(ByteView input, BoundedOutput& output);

Bytes encode_unix_compress(ByteView input);

// Archives whose one file is the payload. Entries that are folders do not count (D9).

/// `algorithm` is PPMd or LZMA, and the archive's coder must be that one.
Decompression decode_seven_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output);

/// `algorithm` is PPMd or LZMA, which the file's method must then be, or Zip, which takes any method.
Decompression decode_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output);

}  // namespace sigconform
