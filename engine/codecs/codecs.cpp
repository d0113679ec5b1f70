#include "engine/codecs/codecs.h"

#include <new>

#include "engine/base/error.h"
#include "engine/codecs/algorithms.h"
#include "engine/codecs/libarchive_io.h"
#include "engine/codecs/seven_zip_header.h"
#include "engine/codecs/zip_layout.h"

namespace sigconform {
namespace {

/// Which of the algorithm's containers `input` begins as. Deflate has no signature to go by.
std::optional<Container> own_container(Algorithm algorithm, ByteView input) {
  struct Signature {
    Container container;
    bool (*begins)(ByteView);
  };
  static constexpr std::array<Signature, 10> signatures{{
      {Container::bzip2, begins_bzip2},
      {Container::unix_compress, begins_unix_compress},
      {Container::gzip, begins_gzip},
      {Container::ppmd_7z, begins_seven_zip},
      {Container::ppmd_zip, begins_zip},
      {Container::xz, begins_xz},
      {Container::lzma_7z, begins_seven_zip},
      {Container::lzma_zip, begins_zip},
      {Container::lzma_alone, is_plainly_lzma_alone},
      {Container::zip, begins_zip},
  }};
  for (const Signature& signature : signatures) {
    if (algorithm_of(signature.container) == algorithm && signature.begins(input)) return signature.container;
  }
  return std::nullopt;
}

/// What some data is. The words are empty if that is not known.
struct Kind {
  std::string_view words;
  std::optional<Algorithm> algorithm;
};

/// What `input` plainly is by its first bytes.
Kind signed_kind(ByteView input) {
  if (begins_bzip2(input)) return {"a bzip2 stream", Algorithm::bzip2};
  if (begins_unix_compress(input)) return {"an LZW stream (.Z)", Algorithm::lzw};
  if (begins_gzip(input)) return {"a gzip stream", Algorithm::gzip};
  if (begins_xz(input)) return {"an LZMA stream (.xz)", Algorithm::lzma};
  if (begins_zip(input)) return {"a Zip archive", Algorithm::zip};
  if (begins_seven_zip(input)) return {"a 7z archive (LZMA or PPMd)"};
  if (starts_with(input, "\x28\xB5\x2F\xFD")) return {"a Zstandard stream"};
  return is_plainly_lzma_alone(input) ? Kind{"an LZMA stream (.lzma)", Algorithm::lzma} : Kind{};
}

/// Deflate shows only by decoding: to a right checksum or, if raw, to the very end of more than a few bytes.
Kind deflate_kind(ByteView input, BoundedOutput& scratch) {
  constexpr std::size_t beyond_chance = 16;
  const Decompression trial = decode_deflate(input, scratch);
  scratch.clear();
  if (trial.state != Decompression::State::whole) return {};
  if (trial.container == Container::zlib) return {"a deflate stream (zlib)", Algorithm::deflate};
  if (trial.stream_size != input.size() || input.size() < beyond_chance) return {};
  return {"a raw deflate stream", Algorithm::deflate};
}

Decompression other_algorithm(const Kind& kind, const std::string& name) {
  Decompression result = damaged_stream("the data is " + std::string(kind.words) + ", not " + name);
  result.true_algorithm = kind.algorithm;
  return result;
}

Decompression decode_contents(Container container, ByteView input, const Limits& limits, BoundedOutput& output) {
  switch (container) {
    case Container::bzip2: return decode_bzip2(input, output);
    case Container::unix_compress: return decode_unix_compress(input, output);
    case Container::gzip: return decode_gzip(input, output);
    case Container::lzma_alone: return decode_lzma_alone(input, limits, output);
    case Container::xz: return decode_xz(input, limits, output);
    case Container::ppmd_7z:
    case Container::lzma_7z: return decode_seven_zip(algorithm_of(container), input, limits, output);
    default: return decode_zip(algorithm_of(container), input, limits, output);
  }
}

Decompression decode_container(Container container, ByteView input, const Limits& limits, BoundedOutput& output) {
  Decompression result = decode_contents(container, input, limits, output);
  result.container = container;
  return result;
}

Decompression decode_algorithm(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output) {
  if (input.empty()) return damaged_stream("there is no compressed data");
  if (const auto container = own_container(algorithm, input))
    return decode_container(*container, input, limits, output);

  const std::string name(algorithm_name(static_cast<std::uint64_t>(algorithm)));
  Kind kind = signed_kind(input);
  if (algorithm == Algorithm::deflate) {
    Decompression result = decode_deflate(input, output);
    // Another algorithm's first bytes can happen to read as a very short raw stream.
    const bool all_decoded = result.stream_size == input.size() || result.state == Decompression::State::too_large;
    return kind.words.empty() || all_decoded ? result : other_algorithm(kind, name);
  }
  if (kind.words.empty()) kind = deflate_kind(input, output);
  if (!kind.words.empty()) return other_algorithm(kind, name);
  if (algorithm == Algorithm::lzma && begins_lzma_alone(input)) {
    return decode_container(Container::lzma_alone, input, limits, output);
  }
  if (algorithm == Algorithm::lzw || algorithm == Algorithm::ppmd || algorithm == Algorithm::lzma) {
    return undecodable_stream("the data is in no known container, and bare " + name +
                              " data does not say how it was packed, and the record has no field for that");
  }
  return damaged_stream("the data does not begin as " + name + " data does");
}

}  // namespace

Algorithm algorithm_of(Container container) {
  switch (container) {
    case Container::bzip2: return Algorithm::bzip2;
    case Container::unix_compress: return Algorithm::lzw;
    case Container::gzip: return Algorithm::gzip;
    case Container::raw_deflate:
    case Container::zlib: return Algorithm::deflate;
    case Container::ppmd_7z:
    case Container::ppmd_zip: return Algorithm::ppmd;
    case Container::lzma_alone:
    case Container::xz:
    case Container::lzma_7z:
    case Container::lzma_zip: return Algorithm::lzma;
    case Container::zip: break;
  }
  return Algorithm::zip;
}

std::string_view algorithm_name(std::uint64_t number) {
  static constexpr std::array<std::string_view, 9> names{"bzip2", "LZW",  "gzip", "deflate", "",
                                                         "PPMd",  "LZMA", "",     "Zip"};
  return number < names.size() ? names[as_size(number)] : "";
}

std::string_view container_name(Container container) {
  switch (container) {
    case Container::bzip2: return "bzip2";
    case Container::unix_compress: return "LZW in .Z";
    case Container::gzip: return "gzip";
    case Container::raw_deflate: return "raw deflate";
    case Container::zlib: return "deflate in zlib";
    case Container::ppmd_7z: return "PPMd in 7z";
    case Container::ppmd_zip: return "PPMd in Zip";
    case Container::lzma_alone: return "LZMA in .lzma";
    case Container::xz: return "LZMA in .xz";
    case Container::lzma_7z: return "LZMA in 7z";
    case Container::lzma_zip: return "LZMA in Zip";
    case Container::zip: break;
  }
  return "Zip";
}

Decompression decompress(std::uint64_t algorithm, ByteView input, std::size_t output_limit, const Limits& limits,
                         Bytes& output) {
  BoundedOutput bounded(output, output_limit);
  if (algorithm_name(algorithm).empty()) {
    return undecodable_stream("algorithm number " + std::to_string(algorithm) + " is reserved or unknown");
  }
  try {
    return decode_algorithm(static_cast<Algorithm>(algorithm), input, limits, bounded);
  } catch (const std::bad_alloc&) {
    output = Bytes();
    return no_memory_to_decode();
  }
}

Bytes compress(Container container, ByteView input) {
  switch (container) {
    case Container::bzip2: return encode_bzip2(input);
    case Container::unix_compress: return encode_unix_compress(input);
    case Container::gzip:
    case Container::raw_deflate:
    case Container::zlib: return encode_deflate(container, input);
    case Container::lzma_alone:
    case Container::xz: return encode_lzma(container, input);
    case Container::ppmd_7z: return write_with_libarchive(ArchiveKind::seven_zip, "compression=ppmd", input);
    case Container::lzma_7z:  // this level has a dictionary of 1 MiB
      return write_with_libarchive(ArchiveKind::seven_zip, "compression=lzma1,compression-level=1", input);
    case Container::zip: return write_with_libarchive(ArchiveKind::zip, "compression=deflate", input);
    case Container::ppmd_zip:
    case Container::lzma_zip: break;
  }
  throw RunError(std::string(container_name(container)) + " can be read but not written; use a 7z archive");
}

}  // namespace sigconform
