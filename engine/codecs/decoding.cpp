#include "engine/codecs/decoding.h"

#include <zlib.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {
namespace {

Decompression stream_failure(const CodecProgress& progress, Container container) {
  const Algorithm algorithm = algorithm_of(container);
  switch (progress.fault) {
    case StreamFault::no_memory: return no_memory_to_decode();
    case StreamFault::needs_dictionary: return undecodable_stream("the zlib stream needs a preset dictionary");
    case StreamFault::unknown_checksum: return undecodable_stream("the xz stream has an unknown kind of checksum");
    case StreamFault::wrong_start:
      if (algorithm != Algorithm::lzma) break;
      [[fallthrough]];
    case StreamFault::unknown_options: return undecodable_stream("the LZMA data uses options that liblzma lacks");
    case StreamFault::none:
    case StreamFault::broken:
    case StreamFault::over_memory_limit: break;  // the limit was taken from the stream's own headers
  }
  if (algorithm == Algorithm::lzma) return damaged_stream("the LZMA data is broken, or a checksum of it is wrong");
  if (algorithm == Algorithm::bzip2) return damaged_stream("the bzip2 stream is broken, or a checksum in it is wrong");
  const std::string detail = progress.detail == nullptr ? "" : std::string(": ") + progress.detail;
  return damaged_stream("the " + std::string(container_name(container)) + " stream is broken" + detail);
}

}  // namespace

bool BoundedOutput::add(ByteView more) {
  const ByteView fitting = more.first(std::min(more.size(), limit_ - bytes_.size()));
  const std::size_t needed = bytes_.size() + fitting.size();
  if (needed > bytes_.capacity()) bytes_.reserve(std::min(std::max(needed, 2 * bytes_.capacity()), limit_));
  append(bytes_, fitting);
  return fitting.size() == more.size();
}

Decompression BoundedOutput::too_large() const {
  return {.state = Decompression::State::too_large, .cause = "the data decompresses to more than " + size_text(limit_)};
}

Decompression run_decoder(StreamDecoder& decoder, Container container, ByteView input, std::size_t offset,
                          BoundedOutput& output) {
  std::array<std::uint8_t, 65536> room;
  for (;;) {
    const CodecProgress done = decoder.decode(input.subspan(offset), room);
    offset += done.consumed;
    if (done.fault != StreamFault::none) return stream_failure(done, container);
    if (!output.add(ByteView(room).first(done.produced))) return output.too_large();
    if (done.ended) return whole_stream(offset);
    if (done.consumed == 0 && done.produced == 0) return cut_off_stream();
  }
}

std::uint32_t crc32_of(ByteView bytes) { return static_cast<std::uint32_t>(crc32_z(0, bytes.data(), bytes.size())); }

}  // namespace sigconform
