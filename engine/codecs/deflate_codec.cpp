#include "engine/codecs/deflate_codec.h"

#include <zlib.h>

#include <memory>

#include "engine/codecs/block_cache.h"
#include "engine/codecs/encoding.h"

namespace sigconform {
namespace {

/// zlib chooses the wrapper by the sign and range of the window size.
int window_bits(Container container) {
  if (container == Container::gzip) return MAX_WBITS + 16;
  return container == Container::zlib ? MAX_WBITS : -MAX_WBITS;
}

bool has_zlib_header(ByteView input) {
  const auto header = big_endian_at(input, 0, 2);
  return header && *header % 31 == 0 && (input[0] & 0x0FU) == Z_DEFLATED && input[0] < 0x80;
}

DecoderStep inflate_outcome(int status, const z_stream& stream, Container container) {
  if (status == Z_OK || status == Z_BUF_ERROR || status == Z_STREAM_END) return {.ended = status == Z_STREAM_END};
  if (status == Z_MEM_ERROR) return {.failure = no_memory_to_decode()};
  if (status == Z_NEED_DICT) return {.failure = undecodable_stream("the zlib stream needs a preset dictionary")};
  const std::string detail = stream.msg == nullptr ? "" : std::string(": ") + stream.msg;
  return {.failure = damaged_stream("the " + std::string(container_name(container)) + " stream is broken" + detail)};
}

Decompression inflate_one(Container container, ByteView input, std::size_t offset, BoundedOutput& output) {
  z_stream stream{.zalloc = take_block_hook<uInt>, .zfree = give_back_block_hook};
  if (inflateInit2(&stream, window_bits(container)) != Z_OK) return no_memory_to_decode();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> end(&stream, inflateEnd);
  Decompression result = run_decoder(input, offset, output, [&](ByteView in, std::span<std::uint8_t> room) {
    return step_stream(stream, in, room,
                       [&] { return inflate_outcome(inflate(&stream, Z_NO_FLUSH), stream, container); });
  });
  result.container = container;
  return result;
}

}  // namespace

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
  return run_encoder(stream, input, [&](bool last) {
    const int status = deflate(&stream, last ? Z_FINISH : Z_NO_FLUSH);
    require_encoded(status >= 0);
    return status == Z_STREAM_END;
  });
}

}  // namespace sigconform
