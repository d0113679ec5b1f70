#include "engine/codecs/algorithms.h"

#include <lzma.h>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <memory>

#include "engine/codecs/codec_memory.h"
#include "engine/codecs/encoding.h"

namespace sigconform {
namespace {

constexpr std::size_t lzma_header_size = 13;

struct LzmaStream : lzma_stream {
  LzmaStream() : lzma_stream{} {}
  LzmaStream(const LzmaStream&) = delete;
  LzmaStream& operator=(const LzmaStream&) = delete;
  ~LzmaStream() { lzma_end(this); }
};

CodecProgress lzma_outcome(lzma_ret status) {
  switch (status) {
    case LZMA_OK:
    case LZMA_BUF_ERROR: return {};
    case LZMA_STREAM_END: return {.ended = true};
    case LZMA_MEM_ERROR: return {.fault = StreamFault::no_memory};
    case LZMA_MEMLIMIT_ERROR: return {.fault = StreamFault::over_memory_limit};
    case LZMA_UNSUPPORTED_CHECK: return {.fault = StreamFault::unknown_checksum};
    case LZMA_FORMAT_ERROR: return {.fault = StreamFault::wrong_start};
    case LZMA_OPTIONS_ERROR: return {.fault = StreamFault::unknown_options};
    default: return {.fault = StreamFault::broken};
  }
}

class LzmaDecoder final : public StreamDecoder {
 public:
  /// `start` sets the stream up. Data that need not mark its end is taken to end after `size` bytes of output.
  template <typename Start>
  explicit LzmaDecoder(Start start, std::uint64_t size = UINT64_MAX) : started_(start(&stream_)), wanted_(size) {}

  CodecProgress decode(ByteView input, std::span<std::uint8_t> room) override {
    if (started_ != LZMA_OK) return lzma_outcome(started_);
    const CodecProgress done = call_codec(stream_, input, room.first(std::min(room.size(), as_size(wanted_))),
                                          [this] { return lzma_outcome(lzma_code(&stream_, LZMA_RUN)); });
    wanted_ -= done.produced;
    // Whatever the library makes of the bytes after such an end does not count.
    return wanted_ == 0 ? CodecProgress{done.consumed, done.produced, true} : done;
  }

 private:
  LzmaStream stream_;
  lzma_ret started_;
  std::uint64_t wanted_;
};

/// How many zero bytes `input` starts with, in the groups of four that may follow an xz stream.
std::size_t xz_padding(ByteView input) {
  return std::min(as_text(input).find_first_not_of('\0'), input.size()) / 4 * 4;
}

Decompression decode_one_xz(ByteView input, std::size_t offset, const Limits& limits, BoundedOutput& output) {
  const std::uint64_t dictionary = read_xz_blocks(read_from(input), offset).dictionary;
  if (dictionary > limits.max_codec_memory) return undecodable_stream(codec_memory_cause(dictionary, limits));
  return run_decoder(*xz_decoder(dictionary), Container::xz, input, offset, output);
}

std::uint64_t lzma_alone_dictionary(ByteView input) { return little_endian_at(input, 1, 4).value_or(0); }

}  // namespace

std::unique_ptr<StreamDecoder> xz_decoder(std::uint64_t greatest_dictionary) {
  constexpr std::uint64_t decoder_state = std::uint64_t{1} << 20U;
  const std::uint64_t memory = std::min<std::uint64_t>(greatest_dictionary, INT64_MAX) + decoder_state;
  return std::make_unique<LzmaDecoder>(
      [memory](lzma_stream* stream) { return lzma_stream_decoder(stream, memory, LZMA_TELL_UNSUPPORTED_CHECK); });
}

bool begins_xz(ByteView input) { return big_endian_at(input, 0, 6) == 0xFD377A585A00; }

Decompression decode_xz(ByteView input, const Limits& limits, BoundedOutput& output) {
  Decompression result = decode_concatenated(
      input,
      [&](std::size_t offset) {
        return decode_one_xz(input, offset + xz_padding(input.subspan(offset)), limits, output);
      },
      [](ByteView rest) { return begins_xz(rest.subspan(xz_padding(rest))); });
  // Zeros after the last stream are its padding only if nothing else follows: a record's next fields start with zeros.
  if (result.stream_size && *result.stream_size + xz_padding(input.subspan(*result.stream_size)) == input.size()) {
    result.stream_size = input.size();
  }
  return result;
}

bool begins_lzma_alone(ByteView input) {
  constexpr std::uint8_t property_combinations = 9 * 5 * 5;
  const auto size = little_endian_at(input, 5, 8);
  return size && input[0] < property_combinations && (*size == UINT64_MAX || *size < (std::uint64_t{1} << 38U));
}

bool is_plainly_lzma_alone(ByteView input) {
  const std::uint64_t dictionary = lzma_alone_dictionary(input);
  return begins_lzma_alone(input) && dictionary != 0 && dictionary % LZMA_DICT_SIZE_MIN == 0 &&
         big_endian_at(input, lzma_header_size, 1) == 0;
}

Decompression decode_lzma_alone(ByteView input, const Limits& limits, BoundedOutput& output) {
  const std::uint64_t dictionary = lzma_alone_dictionary(input);
  if (dictionary > limits.max_codec_memory) return undecodable_stream(codec_memory_cause(dictionary, limits));
  LzmaDecoder decoder([](lzma_stream* stream) { return lzma_alone_decoder(stream, UINT64_MAX); });
  return run_decoder(decoder, Container::lzma_alone, input, 0, output);
}

Decompression decode_raw_lzma(bool lzma2, ByteView properties, ByteView input, BoundedOutput& output) {
  std::array<lzma_filter, 2> filters{{{lzma2 ? LZMA_FILTER_LZMA2 : LZMA_FILTER_LZMA1}, {LZMA_VLI_UNKNOWN}}};
  const lzma_ret status = lzma_properties_decode(filters.data(), nullptr, properties.data(), properties.size());
  const std::unique_ptr<void, decltype(&std::free)> options(filters[0].options, std::free);
  const auto start = [&](lzma_stream* stream) {
    return status == LZMA_OK ? lzma_raw_decoder(stream, filters.data()) : status;
  };
  LzmaDecoder decoder(start, output.limit());
  return run_decoder(decoder, Container::lzma_7z, input, 0, output);
}

Bytes encode_lzma(Container container, ByteView input) {
  lzma_options_lzma options{};
  lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
  options.dict_size =
      static_cast<std::uint32_t>(std::bit_ceil(std::clamp<std::size_t>(input.size(), LZMA_DICT_SIZE_MIN, 1U << 20U)));
  const std::array<lzma_filter, 2> filters{{{LZMA_FILTER_LZMA2, &options}, {LZMA_VLI_UNKNOWN}}};
  LzmaStream stream;
  require_encoded((container == Container::xz ? lzma_stream_encoder(&stream, filters.data(), LZMA_CHECK_CRC32)
                                              : lzma_alone_encoder(&stream, &options)) == LZMA_OK);
  return run_encoder(stream, input, [&](bool last) {
    const lzma_ret status = lzma_code(&stream, last ? LZMA_FINISH : LZMA_RUN);
    require_encoded(status == LZMA_OK || status == LZMA_STREAM_END);
    return status == LZMA_STREAM_END;
  });
}

}  // namespace sigconform
