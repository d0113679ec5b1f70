#pragma once

#include <algorithm>
#include <array>
#include <string>

#include "engine/codecs/stream_decoder.h"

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

/// Decodes the stream at `offset` to its end. `container` names it in messages.
Decompression run_decoder(StreamDecoder& decoder, Container container, ByteView input, std::size_t offset,
                          BoundedOutput& output);

/// Makes one call on a zlib, bzip2 or liblzma stream, whose members have the same names. `call` gives the outcome.
template <typename Stream, typename Call>
CodecProgress call_codec(Stream& stream, ByteView input, std::span<std::uint8_t> room, Call call) {
  constexpr std::size_t longest = std::size_t{1} << 30U;  // the libraries count in 32 bits
  input = input.first(std::min(input.size(), longest));
  room = room.first(std::min(room.size(), longest));
  // The older libraries do not declare their input const, though they leave it alone.
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<std::uint8_t*>(input.data()));
  stream.avail_in = static_cast<unsigned>(input.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(room.data());
  stream.avail_out = static_cast<unsigned>(room.size());
  CodecProgress progress = call();
  progress.consumed = input.size() - stream.avail_in;
  progress.produced = room.size() - stream.avail_out;
  return progress;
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
