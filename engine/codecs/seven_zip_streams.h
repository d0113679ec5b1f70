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
  /// Passes over the property id `id`, if that comes next.
  bool accept(std::uint8_t id);
  void require(bool condition);
  bool sound() const { return sound_; }

 private:
  ByteView rest_;
  bool sound_ = true;
};

/// A stretch of data, packed or unpacked, with the checksum that the header may state for it.
struct SevenZipStream {
  std::uint64_t size = 0;
  std::optional<std::uint32_t> crc;
};

/// Holds streams that follow one another to their checksums, as their bytes come.
class SevenZipChecksums {
 public:
  explicit SevenZipChecksums(std::span<const SevenZipStream> streams) : streams_(streams) {}

  bool any_stated() const;
  void add(ByteView bytes);
  bool any_wrong() const { return any_wrong_; }

 private:
  std::span<const SevenZipStream> streams_;  ///< those that are not yet whole
  std::uint64_t taken_ = 0;
  std::uint32_t crc_ = 0;
  bool any_wrong_ = false;
};

/// A summary of a header's description of its streams.
struct SevenZipStreams {
  std::uint64_t packed_position = 0;  ///< from the end of the start header
  std::uint64_t packed_size = 0;      ///< of all together
  std::vector<SevenZipStream> packed;
  std::vector<SevenZipStream> unpacked;  ///< what each folder, a chain of coders, gives
  std::uint64_t coder_count = 0;
  std::set<std::uint64_t> coders;
  std::uint64_t codec_memory = 0;
  Bytes first_properties;
  std::uint64_t content_count = 0;  ///< how many entries have data in the streams
  bool lists_substreams = false;
  bool too_many = false;  ///< there are more streams than the limit for entries, and reading has stopped
};

SevenZipStreams read_seven_zip_streams(SevenZipCursor& cursor);

}  // namespace sigconform
