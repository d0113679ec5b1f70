#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/base/bytes.h"
#include "engine/base/limits.h"

namespace sigconform {

/// The numbers of ISO/IEC 19794-7:2014, Table 9.
enum class Algorithm : std::uint8_t { bzip2 = 0, lzw = 1, gzip = 2, deflate = 3, ppmd = 5, lzma = 6, zip = 8 };

/// An algorithm in one of its customary containers (D9).
enum class Container : std::uint8_t {
  bzip2,
  unix_compress,
  gzip,
  raw_deflate,
  zlib,
  ppmd_7z,
  ppmd_zip,
  lzma_alone,
  xz,
  lzma_7z,
  lzma_zip,
  zip,
};

Algorithm algorithm_of(Container container);

/// "bzip2", "LZW", ...; empty for a reserved or unknown number.
std::string_view algorithm_name(std::uint64_t number);

/// For reports: "raw deflate", "PPMd in 7z", ...
std::string_view container_name(Container container);

struct Decompression {
  enum class State : std::uint8_t {
    whole,        ///< decoded to its end, with every checksum right
    damaged,      ///< broken, cut off, another algorithm's, or an archive that has not exactly one file
    too_large,    ///< stopped because the output passed `output_limit`
    undecodable,  ///< cannot be tested: bare data, an unknown algorithm, encryption, or a codec's memory limit
  };
  State state = State::undecodable;
  std::optional<Container> container;
  /// Where a whole stream ended in the input; bytes may follow. Nothing if the container does not mark its end.
  std::optional<std::size_t> stream_size;
  std::string cause;                        ///< in plain words, for any state but whole
  std::optional<Algorithm> true_algorithm;  ///< if the data is plainly that of another algorithm
};

/// Replaces `output` with what the start of `input` decompresses to. Memory grows with the real output, never with a
/// size that the input merely states. Bad input never throws. Safe to call from several threads.
[[nodiscard]] Decompression decompress(std::uint64_t algorithm, ByteView input, std::size_t output_limit,
                                       const Limits& limits, Bytes& output);

/// The same input gives the same bytes. Throws RunError for PPMd or LZMA in Zip, which libarchive does not write.
Bytes compress(Container container, ByteView input);

}  // namespace sigconform
