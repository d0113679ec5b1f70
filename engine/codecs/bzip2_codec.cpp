#include "engine/codecs/bzip2_codec.h"

#include <bzlib.h>

#include <algorithm>
#include <memory>

#include "engine/codecs/block_cache.h"
#include "engine/codecs/encoding.h"

namespace sigconform {
namespace {

DecoderStep bzip2_outcome(int status) {
  if (status == BZ_MEM_ERROR) return {.failure = no_memory_to_decode()};
  if (status < 0) return {.failure = damaged_stream("the bzip2 stream is broken, or a checksum in it is wrong")};
  return {.ended = status == BZ_STREAM_END};
}

Decompression decode_one_bzip2(ByteView input, std::size_t offset, BoundedOutput& output) {
  bz_stream stream{.bzalloc = take_block_hook<int>, .bzfree = give_back_block_hook};
  if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK) return no_memory_to_decode();
  const std::unique_ptr<bz_stream, decltype(&BZ2_bzDecompressEnd)> end(&stream, BZ2_bzDecompressEnd);
  return run_decoder(input, offset, output, [&](ByteView in, std::span<std::uint8_t> room) {
    return step_stream(stream, in, room, [&] { return bzip2_outcome(BZ2_bzDecompress(&stream)); });
  });
}

}  // namespace

bool begins_bzip2(ByteView input) {
  return starts_with(input, "BZh") && input.size() > 3 && input[3] >= '1' && input[3] <= '9';
}

Decompression decode_bzip2(ByteView input, BoundedOutput& output) {
  const auto decode = [&](std::size_t offset) { return decode_one_bzip2(input, offset, output); };
  return decode_concatenated(input, decode, begins_bzip2);
}

Bytes encode_bzip2(ByteView input) {
  const auto block_size = static_cast<int>(std::min<std::size_t>(input.size() / 100'000 + 1, 9));
  bz_stream stream{};
  require_encoded(BZ2_bzCompressInit(&stream, block_size, 0, 0) == BZ_OK);
  const std::unique_ptr<bz_stream, decltype(&BZ2_bzCompressEnd)> end(&stream, BZ2_bzCompressEnd);
  return run_encoder(stream, input, [&](bool last) {
    const int status = BZ2_bzCompress(&stream, last ? BZ_FINISH : BZ_RUN);
    require_encoded(status >= 0);
    return status == BZ_STREAM_END;
  });
}

}  // namespace sigconform
