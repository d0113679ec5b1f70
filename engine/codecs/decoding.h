#pragma once

#include <array>
#include <string>

#include "engine/codecs/codecs.h"

// What the decoders of all containers share.

namespace sigconform {

inline Decompression whole_stream(std::optional<std::size_t> size) {
  return {.state = Decompression::State::whole, .stream_size = size};
}
inline Decompression damaged_stream(std::string cause) {
  return {.state = Decompression::State::damaged, .cause = std::move(cause)};
}
inline Decompression undecodable_stream(std::string cause) {
  return {.state = Decompression::State::undecodable, .cause = std::move(cause)};
}
inline Decompression cut_off_stream() { return damaged_stream("the data stops before the end of its stream"); }
inline Decompression no_memory_to_decode() { return undecodable_stream("there is not enough memory to decode it"); }

/// The output of a decoder. It grows with what really comes, and never past its limit.
class BoundedOutput {
 public:
  BoundedOutput(Bytes& bytes, std::size_t limit) : bytes_(bytes), limit_(limit) { clear(); }

  /// False if `more` did not all fit.
  [[nodiscard]] bool add(ByteView more);
  void clear() { bytes_.clear(); }
  Bytes& bytes() { return bytes_; }
  std::size_t limit() const { return limit_; }
  Decompression too_large() const;

 private:
  Bytes& bytes_;
  std::size_t limit_;
};

/// What one call of a library's decoder did.
struct DecoderStep {
  std::size_t consumed = 0;
  std::size_t produced = 0;
  bool ended = false;
  std::optional<Decompression> failure;
};

/// Calls `step(input, room)` until the stream at `offset` ends. Both spans are short enough for 32-bit lengths.
template <typename Step>
Decompression run_decoder(ByteView input, std::size_t offset, BoundedOutput& output, Step step) {
  constexpr std::size_t most_input = std::size_t{1} << 30U;
  std::array<std::uint8_t, 65536> room;
  for (;;) {
    const DecoderStep done = step(input.subspan(offset, std::min(input.size() - offset, most_input)), std::span(room));
    offset += done.consumed;
    if (done.failure) return *done.failure;
    if (!output.add(ByteView(room).first(done.produced))) return output.too_large();
    if (done.ended) return whole_stream(offset);
    if (done.consumed == 0 && done.produced == 0) return cut_off_stream();
  }
}

/// Runs one step of a zlib, bzip2 or liblzma stream, whose members have the same names. `call` fills in the outcome.
template <typename Stream, typename Call>
DecoderStep step_stream(Stream& stream, ByteView input, std::span<std::uint8_t> room, Call call) {
  // The older libraries do not declare their input const, though they leave it alone.
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<std::uint8_t*>(input.data()));
  stream.avail_in = static_cast<unsigned>(input.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(room.data());
  stream.avail_out = static_cast<unsigned>(room.size());
  DecoderStep step = call();
  step.consumed = input.size() - stream.avail_in;
  step.produced = room.size() - stream.avail_out;
  return step;
}

/// Takes streams that follow each other as one. `decode(offset)` decodes one; `begins(rest)` tells if another follows.
template <typename Decode, typename Begins>
Decompression decode_concatenated(ByteView input, Decode decode, Begins begins) {
  Decompression result = decode(0);
  while (result.stream_size && begins(input.subspan(*result.stream_size))) result = decode(*result.stream_size);
  return result;
}

/// The CRC of gzip, Zip and 7z.
std::uint32_t crc32_of(ByteView bytes);

}  // namespace sigconform
