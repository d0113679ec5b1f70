#include "engine/codecs/seven_zip_streams.h"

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

struct CrcList {
  std::vector<bool> stated;
  std::optional<std::uint32_t> first;
  std::vector<std::uint32_t> values;
};

CrcList read_crc_list(SevenZipCursor& cursor, std::uint64_t count) {
  CrcList list;
  const bool all = cursor.fixed(1) != 0;
  const ByteView bits = cursor.take(all ? 0 : (count + 7) / 8);
  for (std::uint64_t i = 0; i < count && cursor.sound(); ++i) {
    list.stated.push_back(all || (bits[i / 8] & (0x80U >> (i % 8))) != 0);
    if (!list.stated.back()) continue;
    const auto crc = static_cast<std::uint32_t>(cursor.fixed(4));
    if (i == 0) list.first = crc;
    list.values.push_back(crc);
  }
  return list;
}

void read_pack_info(SevenZipCursor& cursor, SevenZipStreams& streams) {
  streams.packed_position = cursor.number();
  streams.packed_count = cursor.count();
  if (cursor.accept(size_list)) {
    for (std::uint64_t i = 0; i < streams.packed_count && cursor.sound(); ++i) {
      const std::uint64_t size = cursor.number();
      cursor.require(size <= UINT64_MAX - streams.packed_size);
      streams.packed_size += size;
    }
  }
  if (cursor.accept(crc_list)) streams.first_packed_crc = read_crc_list(cursor, streams.packed_count).first;
  cursor.require(cursor.accept(end_of_list));
}

std::uint64_t coder_memory(std::uint64_t coder, ByteView properties) {
  if (coder == seven_zip_coder::lzma || coder == seven_zip_coder::ppmd) {
    return little_endian_at(properties, 1, 4).value_or(0);
  }
  return coder == seven_zip_coder::lzma2 && !properties.empty() ? lzma2_dictionary(properties[0]) : 0;
}

/// A folder is a chain of coders. Returns how many outputs they have.
std::uint64_t read_folder(SevenZipCursor& cursor, SevenZipStreams& streams) {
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
  if (!cursor.sound()) return 0;
  const std::uint64_t bindings = outputs - 1;
  const std::uint64_t packed = inputs - bindings;
  for (std::uint64_t i = 0; i < 2 * bindings + (packed > 1 ? packed : 0); ++i) cursor.require(cursor.number() < inputs);
  return outputs;
}

/// Returns which folders state a checksum.
std::vector<bool> read_unpack_info(SevenZipCursor& cursor, SevenZipStreams& streams) {
  cursor.require(cursor.accept(folder_list));
  streams.folder_count = cursor.count();
  const bool stored_elsewhere = cursor.fixed(1) != 0;
  cursor.require(!stored_elsewhere);
  std::uint64_t outputs = 0;
  for (std::uint64_t i = 0; i < streams.folder_count && cursor.sound(); ++i) outputs += read_folder(cursor, streams);
  cursor.require(cursor.accept(unpack_size_list));
  for (std::uint64_t i = 0; i < outputs && cursor.sound(); ++i) {
    const std::uint64_t size = cursor.number();
    if (i == 0) streams.first_size = size;
  }
  CrcList crcs;
  if (cursor.accept(crc_list)) crcs = read_crc_list(cursor, streams.folder_count);
  streams.first_crc = crcs.first;
  streams.folder_crcs = std::move(crcs.values);
  cursor.require(cursor.accept(end_of_list));
  return crcs.stated;
}

void read_substreams_info(SevenZipCursor& cursor, const std::vector<bool>& folder_has_crc, SevenZipStreams& streams) {
  const bool counted = cursor.accept(substream_count_list);
  std::uint64_t sizes = 0;
  std::uint64_t crcs = 0;
  streams.content_count = 0;
  for (std::uint64_t i = 0; i < streams.folder_count && cursor.sound(); ++i) {
    const std::uint64_t count = counted ? cursor.count() : 1;
    streams.content_count += count;
    if (count != 1) streams.folder_crcs.clear();
    if (count > 1) sizes += count - 1;
    if (count != 1 || i >= folder_has_crc.size() || !folder_has_crc[i]) crcs += count;
  }
  const bool sized = cursor.accept(size_list);
  cursor.require(sized || sizes == 0);
  for (std::uint64_t i = 0; i < sizes && cursor.sound(); ++i) cursor.number();
  if (cursor.accept(crc_list)) {
    const CrcList list = read_crc_list(cursor, crcs);
    if (!streams.first_crc) streams.first_crc = list.first;
  }
  cursor.require(cursor.accept(end_of_list));
}

}  // namespace

ByteView SevenZipCursor::take(std::uint64_t size) {
  require(size <= rest_.size());
  if (!sound_) return {};
  const ByteView taken = rest_.first(size);
  rest_ = rest_.subspan(size);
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

SevenZipStreams read_seven_zip_streams(SevenZipCursor& cursor) {
  SevenZipStreams streams;
  std::vector<bool> folder_has_crc;
  if (cursor.accept(pack_info)) read_pack_info(cursor, streams);
  if (cursor.accept(unpack_info)) folder_has_crc = read_unpack_info(cursor, streams);
  streams.content_count = streams.folder_count;
  if (cursor.accept(substreams_info)) read_substreams_info(cursor, folder_has_crc, streams);
  cursor.require(cursor.accept(end_of_list));
  return streams;
}

}  // namespace sigconform
