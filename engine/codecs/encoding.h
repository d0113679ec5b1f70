#pragma once

#include "engine/base/error.h"
#include "engine/codecs/decoding.h"

// What the encoders of all containers share.

namespace sigconform {

/// Any input can be compressed, so only a lack of memory makes a library refuse.
inline void require_encoded(bool succeeded) {
  if (!succeeded) throw RunError("cannot compress the data: there is not enough memory");
}

/// Feeds `input` to a zlib, bzip2 or liblzma stream. `call(last)` runs the library and tells if the stream has ended.
template <typename Stream, typename Call>
Bytes run_encoder(Stream& stream, ByteView input, Call call) {
  Bytes output;
  std::array<std::uint8_t, 65536> room;
  for (;;) {
    const ByteView part = input.first(std::min(input.size(), room.size()));
    const bool last = part.size() == input.size();
    const CodecProgress done = call_codec(stream, part, room, [&] { return CodecProgress{.ended = call(last)}; });
    append(output, ByteView(room).first(done.produced));
    if (done.ended) return output;
    input = input.subspan(done.consumed);
  }
}

}  // namespace sigconform
