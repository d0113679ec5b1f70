#include "engine/codecs/algorithms.h"

#include <zlib.h>

#include <memory>

#include "engine/codecs/encoding.h"

namespace sigconform {
namespace {

/// zlib chooses the wrapper by the sign and range of the window size.
int window_bits(Container container) {
  if (container == Container::gzip) return MAX_WBITS + 16;
  return container == Container::zlib ? MAX_WBITS : -MAX_WBITS;
}

class DeflateDecoder final : public StreamDecoder {
 public:
  explicit DeflateDecoder(Container container) {
    if (inflateInit2(&stream_, window_bits(container)) != Z_OK) throw std::bad_alloc();
  }
  ~DeflateDecoder() override { inflateEnd(&stream_); }

  CodecProgress decode(ByteView input, std::span<std::uint8_t> room) override {
    return call_codec(stream_, input, room, [this]() -> CodecProgress {
      switch (inflate(&stream_, Z_NO_FLUSH)) {
        case Z_OK:
        case Z_BUF_ERROR: return {};
        case Z_STREAM_END: return {.ended = true};
        case Z_MEM_ERROR: return {.fault = StreamFault::no_memory};
        case Z_NEED_DICT: return {.fault = StreamFault::needs_dictionary};
        default: return {.fault = StreamFault::broken, .detail = stream_.msg};
      }
    });
  }

 private:
  z_stream stream_{};
};

Decompression inflate_one(Container container, ByteView input, std::size_t offset, BoundedOutput& output) {
  DeflateDecoder decoder(container);
  Decompression result = run_decoder(decoder, container, input, offset, output);
  result.container = container;
  return result;
}

}  // namespace

std::unique_ptr<StreamDecoder> deflate_decoder(Container container) {
  return std::make_unique<DeflateDecoder>(container);
}

bool has_zlib_header(ByteView input) {
  const auto header = big_endian_at(input, 0, 2);
  return header && *header % 31 == 0 && (input[0] & 0x0FU) == Z_DEFLATED && input[0] < 0x80;
}

bool begins_gzip(ByteView input) { return starts_with(input, "\x1F\x8B\x08"); }

Decompression decode_gzip(ByteView input, BoundedOutput& output) {
  const auto decode = [&](std::size_t offset) { return inflate_one(Container::gzip, input, offset, output); };
  return decode_concatenated(input, decode, begins_gzip);
}

Decompression decode_deflate(ByteView input, BoundedOutput& output) {
  if (!has_zlib_header(input)) return inflate_one(Container::raw_deflate, input, 0, output);
  Decompression wrapped = inflate_one(Container::zlib, input, 0, output);
  if (wrapped.state == Decompression::State::whole || wrapped.state == Decompression::State::too_large) return wrapped;
  // A raw stream that opens with a stored block can look like a zlib header.
  output.clear();
  Decompression raw = inflate_one(Container::raw_deflate, input, 0, output);
  if (raw.state == Decompression::State::damaged) return wrapped;
  return raw;
}

Bytes encode_deflate(Container container, ByteView input) {
  z_stream stream{};
  require_encoded(
      deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, window_bits(container), 8, Z_DEFAULT_STRATEGY) == Z_OK);
  const std::unique_ptr<z_stream, decltype(&deflateEnd)> end(&stream, deflateEnd);
  // zlib would name the system that it runs on, and the same input must give the same bytes on each.
  gz_header header{.os = 3};
  if (container == Container::gzip) require_encoded(deflateSetHeader(&stream, &header) == Z_OK);
  return run_encoder(stream, input, [&](bool last) {
    const int status = deflate(&stream, last ? Z_FINISH : Z_NO_FLUSH);
    require_encoded(status >= 0);
    return status == Z_STREAM_END;
  });
}

}  // namespace sigconform
