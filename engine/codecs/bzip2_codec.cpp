#include "engine/codecs/algorithms.h"

#include <bzlib.h>

#include <algorithm>
#include <memory>

#include "engine/codecs/encoding.h"

namespace sigconform {
namespace {

class Bzip2Decoder final : public StreamDecoder {
 public:
  Bzip2Decoder() {
    if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2Decoder() override { BZ2_bzDecompressEnd(&stream_); }

  CodecProgress decode(ByteView input, std::span<std::uint8_t> room) override {
    return call_codec(stream_, input, room, [this]() -> CodecProgress {
      switch (BZ2_bzDecompress(&stream_)) {
        case BZ_OK: return {};
        case BZ_STREAM_END: return {.ended = true};
        case BZ_MEM_ERROR: return {.fault = StreamFault::no_memory};
        case BZ_DATA_ERROR_MAGIC: return {.fault = StreamFault::wrong_start};
        default: return {.fault = StreamFault::broken};
      }
    });
  }

 private:
  bz_stream stream_{};
};

}  // namespace

std::unique_ptr<StreamDecoder> bzip2_decoder() { return std::make_unique<Bzip2Decoder>(); }

bool begins_bzip2(ByteView input) {
  return starts_with(input, "BZh") && input.size() > 3 && input[3] >= '1' && input[3] <= '9';
}

Decompression decode_bzip2(ByteView input, BoundedOutput& output) {
  const auto decode = [&](std::size_t offset) {
    return run_decoder(*bzip2_decoder(), Container::bzip2, input, offset, output);
  };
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
