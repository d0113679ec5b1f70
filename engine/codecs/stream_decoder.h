#pragma once

#include <memory>

#include "engine/codecs/codecs.h"

namespace sigconform {

enum class StreamFault : std::uint8_t {
  none,
  broken,
  wrong_start,  ///< no stream of this kind starts there
  no_memory,
  over_memory_limit,
  unknown_checksum,
  unknown_options,
  needs_dictionary,
};

/// What one call of zlib, bzip2 or liblzma did.
struct CodecProgress {
  std::size_t consumed = 0;
  std::size_t produced = 0;
  bool ended = false;
  StreamFault fault = StreamFault::none;
  const char* detail = nullptr;  ///< the library's own words for the fault, if it has any
};

/// Decodes one stream, piece by piece: a record's compressed data and a compressed file alike.
class StreamDecoder {
 public:
  StreamDecoder() = default;
  StreamDecoder(const StreamDecoder&) = delete;
  StreamDecoder& operator=(const StreamDecoder&) = delete;
  virtual ~StreamDecoder() = default;

  virtual CodecProgress decode(ByteView input, std::span<std::uint8_t> room) = 0;
};

// These throw std::bad_alloc.

/// For Container::gzip, raw_deflate and zlib.
std::unique_ptr<StreamDecoder> deflate_decoder(Container container);
std::unique_ptr<StreamDecoder> bzip2_decoder();
std::unique_ptr<StreamDecoder> xz_decoder(std::uint64_t greatest_dictionary);

}  // namespace sigconform
