#include "engine/codecs/seven_zip_streams.h"

#include <zlib.h>

#include <algorithm>
#include <bit>

#include "engine/codecs/codec_memory.h"
#include "engine/codecs/seven_zip_header.h"

namespace sigconform {
namespace {

enum StreamsProperty : std::uint8_t {
  end_of_list = 0x00,
  pack_info = 0x06,
  unpack_info = 0x07,
  substreams_info = 0x08,
  size_list = 0x09,
  crc_list = 0x0A,
  folder_list = 0x0B,
  unpack_size_list = 0x0C,
  substream_count_list = 0x0D,
};

/// 7-Zip itself allows no more coders or streams in a folder.
constexpr std::uint64_t most_in_folder = 64;

/// Calls `take` with the index and the value of each checksum that is stated.
template <typename Take>
void read_crc_list(SevenZipCursor& cursor, std::uint64_t count, Take take) {
  const bool all = cursor.fixed(1) != 0;
  const ByteView bits = cursor.take(all ? 0 : (count + 7) / 8);
  for (std::uint64_t i = 0; i < count && cursor.sound(); ++i) {
    if (all || (bits[as_size(i / 8)] & (0x80U >> (i % 8))) != 0) take(i, static_cast<std::uint32_t>(cursor.fixed(4)));
  }
}

void read_stream_crcs(SevenZipCursor& cursor, std::vector<SevenZipStream>& list) {
  if (!cursor.accept(crc_list)) return;
  read_crc_list(cursor, list.size(), [&](std::uint64_t index, std::uint32_t crc) { list[as_size(index)].crc = crc; });
}

std::uint64_t read_stream_count(SevenZipCursor& cursor, SevenZipStreams& streams) {
  const std::uint64_t count = cursor.count();
  streams.too_many = streams.too_many || count > max_listed_entries;
  cursor.require(!streams.too_many);
  return cursor.sound() ? count : 0;
}

void read_pack_info(SevenZipCursor& cursor, SevenZipStreams& streams) {
  streams.packed_position = cursor.number();
  streams.packed.resize(as_size(read_stream_count(cursor, streams)));
  if (cursor.accept(size_list)) {
    for (SevenZipStream& stream : streams.packed) {
      stream.size = cursor.number();
      cursor.require(stream.size <= UINT64_MAX - streams.packed_size);
      streams.packed_size += stream.size;
    }
  }
  read_stream_crcs(cursor, streams.packed);
  cursor.require(cursor.accept(end_of_list));
}

std::uint64_t coder_memory(std::uint64_t coder, ByteView properties) {
  if (coder == seven_zip_coder::lzma || coder == seven_zip_coder::ppmd) {
    return little_endian_at(properties, 1, 4).value_or(0);
  }
  return coder == seven_zip_coder::lzma2 && !properties.empty() ? lzma2_dictionary(properties[0]) : 0;
}

/// A folder is a chain of coders. One of their outputs feeds no other coder, and is what the folder gives.
struct FolderOutputs {
  std::uint8_t count = 0;
  std::uint8_t last = 0;
};

FolderOutputs read_folder(SevenZipCursor& cursor, SevenZipStreams& streams) {
  std::uint64_t inputs = 0;
  std::uint64_t outputs = 0;
  const std::uint64_t coder_count = cursor.count();
  cursor.require(coder_count <= most_in_folder);
  for (std::uint64_t i = 0; i < coder_count && cursor.sound(); ++i) {
    const std::uint64_t flags = cursor.fixed(1);
    const std::size_t id_size = flags & 0x0FU;
    cursor.require(id_size <= 8 && (flags & 0xC0U) == 0);
    const std::uint64_t coder = big_endian_at(cursor.take(id_size), 0, id_size).value_or(0);
    const bool many_streams = (flags & 0x10U) != 0;
    inputs += many_streams ? cursor.count() : 1;
    outputs += many_streams ? cursor.count() : 1;
    const ByteView properties = cursor.take((flags & 0x20U) != 0 ? cursor.number() : 0);
    if (streams.coder_count++ == 0) streams.first_properties.assign(properties.begin(), properties.end());
    streams.coders.insert(coder);
    streams.codec_memory = std::max(streams.codec_memory, coder_memory(coder, properties));
    cursor.require(streams.coders.size() <= most_in_folder);
  }
  cursor.require(outputs >= 1 && outputs <= inputs && inputs <= most_in_folder);
  if (!cursor.sound()) return {};
  const std::uint64_t bindings = outputs - 1;
  const std::uint64_t packed = inputs - bindings;
  std::uint64_t bound = 0;
  for (std::uint64_t i = 0; i < 2 * bindings + (packed > 1 ? packed : 0); ++i) {
    const std::uint64_t index = cursor.number();
    cursor.require(index < inputs);
    if (cursor.sound() && i < 2 * bindings && i % 2 == 1) bound |= std::uint64_t{1} << index;
  }
  return {static_cast<std::uint8_t>(outputs), static_cast<std::uint8_t>(std::countr_one(bound))};
}

void read_unpack_info(SevenZipCursor& cursor, SevenZipStreams& streams) {
  cursor.require(cursor.accept(folder_list));
  std::vector<FolderOutputs> folders(as_size(read_stream_count(cursor, streams)));
  const bool stored_elsewhere = cursor.fixed(1) != 0;
  cursor.require(!stored_elsewhere);
  for (FolderOutputs& folder : folders) folder = read_folder(cursor, streams);
  cursor.require(cursor.accept(unpack_size_list));
  for (const FolderOutputs& folder : folders) {
    SevenZipStream& stream = streams.unpacked.emplace_back();
    for (std::uint8_t output = 0; output < folder.count; ++output) {
      const std::uint64_t size = cursor.number();
      if (output == folder.last) stream.size = size;
    }
  }
  read_stream_crcs(cursor, streams.unpacked);
  cursor.require(cursor.accept(end_of_list));
}

/// The entries within each folder. libarchive checks the checksums that are stated here.
void read_substreams_info(SevenZipCursor& cursor, SevenZipStreams& streams) {
  const bool counted = cursor.accept(substream_count_list);
  std::uint64_t sizes = 0;
  std::uint64_t crcs = 0;
  streams.content_count = 0;
  for (const SevenZipStream& folder : streams.unpacked) {
    const std::uint64_t count = counted ? cursor.count() : 1;
    streams.content_count += count;
    if (count > 1) sizes += count - 1;
    if (count != 1 || !folder.crc) crcs += count;
  }
  const bool sized = cursor.accept(size_list);
  cursor.require(sized || sizes == 0);
  for (std::uint64_t i = 0; i < sizes && cursor.sound(); ++i) cursor.number();
  if (cursor.accept(crc_list)) read_crc_list(cursor, crcs, [](std::uint64_t /*index*/, std::uint32_t /*crc*/) {});
  cursor.require(cursor.accept(end_of_list));
}

}  // namespace

ByteView SevenZipCursor::take(std::uint64_t size) {
  require(size <= rest_.size());
  if (!sound_) return {};
  const ByteView taken = rest_.first(as_size(size));
  rest_ = rest_.subspan(as_size(size));
  return taken;
}

std::uint64_t SevenZipCursor::number() {
  // The first byte's leading ones count the low bytes that follow; its other bits are the number's highest.
  const auto first = static_cast<std::uint8_t>(fixed(1));
  const auto more = static_cast<std::size_t>(std::countl_one(first));
  const std::uint64_t low = fixed(more);
  return more == 8 ? low : low | std::uint64_t{first & (0x7FU >> more)} << (8 * more);
}

std::uint64_t SevenZipCursor::count() {
  const std::uint64_t value = number();
  require(value <= rest_.size());
  return sound_ ? value : 0;
}

bool SevenZipCursor::accept(std::uint8_t id) {
  if (rest_.empty() || rest_[0] != id) return false;
  rest_ = rest_.subspan(1);
  return true;
}

void SevenZipCursor::require(bool condition) {
  if (condition) return;
  sound_ = false;
  rest_ = {};
}

bool SevenZipChecksums::any_stated() const {
  return std::any_of(streams_.begin(), streams_.end(), [](const SevenZipStream& s) { return s.crc.has_value(); });
}

void SevenZipChecksums::add(ByteView bytes) {
  while (!streams_.empty()) {
    const SevenZipStream& stream = streams_.front();
    const std::size_t size = std::min(bytes.size(), as_size(stream.size - taken_));
    if (size != 0) crc_ = static_cast<std::uint32_t>(crc32_z(crc_, bytes.data(), size));
    taken_ += size;
    if (taken_ != stream.size) return;
    any_wrong_ = any_wrong_ || stream.crc.value_or(crc_) != crc_;
    bytes = bytes.subspan(size);
    streams_ = streams_.subspan(1);
    taken_ = 0;
    crc_ = 0;
  }
}

SevenZipStreams read_seven_zip_streams(SevenZipCursor& cursor) {
  SevenZipStreams streams;
  if (cursor.accept(pack_info)) read_pack_info(cursor, streams);
  if (cursor.accept(unpack_info)) read_unpack_info(cursor, streams);
  streams.content_count = streams.unpacked.size();
  streams.lists_substreams = cursor.accept(substreams_info);
  if (streams.lists_substreams) read_substreams_info(cursor, streams);
  cursor.require(cursor.accept(end_of_list));
  return streams;
}

}  // namespace sigconform
