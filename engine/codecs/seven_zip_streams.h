#pragma once

#include <set>

#include "engine/base/bytes.h"

namespace sigconform {

/// Reads the numbers of a 7z header. After the first fault everything reads as 0, which ends each list.
class SevenZipCursor {
 public:
  explicit SevenZipCursor(ByteView bytes) : rest_(bytes) {}

  ByteView take(std::uint64_t size);
  std::uint64_t fixed(std::size_t size) { return little_endian_at(take(size), 0, size).value_or(0); }
  std::uint64_t number();
  /// A number of things that each take at least one of the remaining bytes.
  std::uint64_t count();
  /// Steps over the property id `id`, if that comes next.
  bool accept(std::uint8_t id);
  void require(bool condition);
  bool sound() const { return sound_; }

 private:
  ByteView rest_;
  bool sound_ = true;
};

/// A summary of a header's description of its streams. "First" values describe the whole if there is one of each.
struct SevenZipStreams {
  std::uint64_t packed_position = 0;  ///< from the end of the start header
  std::uint64_t packed_count = 0;
  std::uint64_t packed_size = 0;  ///< of all together
  std::optional<std::uint32_t> first_packed_crc;
  std::uint64_t folder_count = 0;
  std::uint64_t coder_count = 0;
  std::set<std::uint64_t> coders;
  std::uint64_t codec_memory = 0;
  Bytes first_properties;
  std::uint64_t first_size = 0;
  std::optional<std::uint32_t> first_crc;
  std::vector<std::uint32_t> folder_crcs;  ///< those stated; none unless each folder holds one entry
  std::uint64_t content_count = 0;         ///< how many entries have data in the streams
};

SevenZipStreams read_seven_zip_streams(SevenZipCursor& cursor);

}  // namespace sigconform
