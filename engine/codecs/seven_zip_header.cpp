#include "engine/codecs/seven_zip_header.h"

#include <algorithm>
#include <new>

#include "engine/base/text.h"
#include "engine/codecs/algorithms.h"
#include "engine/codecs/codec_memory.h"

namespace sigconform {
namespace {

enum HeaderProperty : std::uint8_t {
  end_of_header = 0x00,
  plain_header = 0x01,
  archive_properties = 0x02,
  additional_streams = 0x03,
  main_streams = 0x04,
  files_info = 0x05,
  empty_streams = 0x0E,  // the first of the properties that describe the files
  attributes = 0x15,     // and the last
  encoded_header = 0x17,
};

constexpr std::size_t start_header_size = 32;

class SevenZipHeaderReader {
 public:
  SevenZipHeaderReader(const ReadAt& read, const Limits& limits) : read_(read), limits_(limits) {}

  SevenZipHeader read(std::uint64_t file_size) {
    try {
      if (load(file_size) && decode() && parse()) {
        add_gaps();
        header_.state = SevenZipHeader::State::read;
      }
    } catch (const std::bad_alloc&) {
      unreadable("there is not enough memory to read the 7z header");
    }
    return header_;
  }

 private:
  bool damaged(std::string cause) {
    header_.cause = std::move(cause);
    return false;
  }

  bool unreadable(std::string cause) {
    header_.state = SevenZipHeader::State::unreadable;
    return damaged(std::move(cause));
  }

  bool within_size_limit(std::uint64_t size) {
    return size <= limits_.max_size || unreadable("the 7z header is larger than the limit of " +
                                                  size_text(limits_.max_size) + " (--max-size raises it)");
  }

  /// Follows the start header to the header proper, at the archive's end.
  bool load(std::uint64_t file_size) {
    const Bytes start = read_(0, start_header_size);
    if (!begins_seven_zip(start)) return damaged("the data does not begin as a 7z archive does");
    if (start.size() < start_header_size || file_size < start_header_size) return damaged("the 7z archive is cut off");
    SevenZipCursor cursor(ByteView(start).subspan(8));
    if (cursor.fixed(4) != crc32_of(ByteView(start).subspan(12))) {
      return damaged("the checksum of the 7z start header is wrong");
    }
    if (start[6] != 0) return unreadable("the 7z archive is of an unknown version");
    const std::uint64_t offset = cursor.fixed(8);
    const std::uint64_t size = cursor.fixed(8);
    const std::uint64_t room = file_size - start_header_size;
    if (offset > room || size > room - offset) return damaged("the 7z archive is cut off");
    header_.archive_size = start_header_size + offset + size;
    packed_room_ = offset;
    if (!within_size_limit(size)) return false;
    bytes_ = read_(start_header_size + offset, as_size(size));
    return cursor.fixed(4) == crc32_of(bytes_) || damaged("the checksum of the 7z header is wrong");
  }

  SevenZipStreams streams_at(SevenZipCursor& cursor) {
    SevenZipStreams streams = read_seven_zip_streams(cursor);
    cursor.require(streams.packed_position <= packed_room_ &&
                   streams.packed_size <= packed_room_ - streams.packed_position);
    listed_.emplace_back(streams.packed_position, streams.packed_position + streams.packed_size);
    header_.codec_memory = std::max(header_.codec_memory, streams.codec_memory);
    if (streams.coders.contains(seven_zip_coder::aes)) header_.encrypted = true;
    return streams;
  }

  bool packed_streams_are_intact(const SevenZipStreams& streams) const {
    constexpr std::uint64_t piece = std::uint64_t{64} << 10U;
    SevenZipChecksums checksums(streams.packed);
    if (!checksums.any_stated()) return true;
    for (std::uint64_t at = 0; at < streams.packed_size; at += piece) {
      checksums.add(
          read_(start_header_size + streams.packed_position + at, as_size(std::min(piece, streams.packed_size - at))));
    }
    return !checksums.any_wrong();
  }

  /// Replaces an encoded header with the plain one that it stands for.
  bool decode() {
    SevenZipCursor cursor(bytes_);
    if (!cursor.accept(encoded_header)) return true;
    const SevenZipStreams streams = streams_at(cursor);
    if (!cursor.sound() || streams.coders.empty()) return damaged("the 7z header is malformed");
    if (header_.encrypted) return unreadable("the 7z archive is encrypted");
    if (streams.codec_memory > limits_.max_codec_memory) {
      return unreadable(codec_memory_cause(streams.codec_memory, limits_));
    }
    const std::uint64_t coder = *streams.coders.begin();
    const bool lzma2 = coder == seven_zip_coder::lzma2;
    if (streams.coder_count != 1 || (coder != seven_zip_coder::copy && coder != seven_zip_coder::lzma && !lzma2)) {
      return unreadable("the 7z header is compressed with something other than LZMA");
    }
    const SevenZipStream& plain = streams.unpacked.front();
    if (!within_size_limit(std::max(streams.packed_size, plain.size))) return false;
    const Bytes packed = read_(start_header_size + streams.packed_position, as_size(streams.packed_size));
    if (coder == seven_zip_coder::copy) {
      bytes_ = packed;
    } else {
      BoundedOutput output(bytes_, as_size(plain.size));
      const Decompression result = decode_raw_lzma(lzma2, streams.first_properties, packed, output);
      if (result.state == Decompression::State::undecodable) return unreadable(result.cause);
    }
    const bool intact = !bytes_.empty() && bytes_.size() == plain.size &&
                        (!plain.crc || plain.crc == crc32_of(bytes_)) && packed_streams_are_intact(streams);
    return intact || damaged("the compressed 7z header is broken");
  }

  void pass_properties(SevenZipCursor& cursor, bool of_files) {
    for (std::uint64_t id = 0; (id = cursor.number()) != end_of_header;) {
      const ByteView value = cursor.take(cursor.number());
      if (value.size() <= longest_usual_remark || (of_files && id >= empty_streams && id <= attributes)) continue;
      const auto offset = start_header_size + packed_room_ + static_cast<std::uint64_t>(value.data() - bytes_.data());
      header_.remarks.push_back({offset, value.size(), false, Bytes(value.begin(), value.end())});
    }
  }

  void add_gaps() {
    listed_.emplace_back(packed_room_, packed_room_);
    std::ranges::sort(listed_);
    std::uint64_t reached = 0;
    for (const auto& [start, end] : listed_) {
      if (start > reached) header_.remarks.push_back({start_header_size + reached, as_size(start - reached), true});
      reached = std::max(reached, end);
    }
  }

  bool parse() {
    if (bytes_.empty()) return true;  // an archive with no entries
    SevenZipCursor cursor(bytes_);
    cursor.require(cursor.accept(plain_header));
    if (cursor.accept(archive_properties)) pass_properties(cursor, false);
    if (cursor.accept(additional_streams)) return unreadable("the 7z header is kept in several streams");
    SevenZipStreams streams = cursor.accept(main_streams) ? streams_at(cursor) : SevenZipStreams{};
    if (cursor.accept(files_info)) {
      header_.entry_count = cursor.number();
      pass_properties(cursor, true);
    }
    cursor.require(cursor.accept(end_of_header));
    // An entry without data takes at least one bit of the header.
    cursor.require(streams.content_count <= header_.entry_count &&
                   header_.entry_count - streams.content_count <= 8 * bytes_.size());
    if (streams.too_many ||
        (cursor.sound() && std::max(header_.entry_count, streams.coder_count) > max_listed_entries)) {
      return unreadable(entry_count_cause());
    }
    if (!cursor.sound()) return damaged("the 7z header is malformed");
    if (!packed_streams_are_intact(streams)) return damaged("the checksum of a compressed 7z stream is wrong");
    if (streams.content_count != 0 && !streams.lists_substreams) {
      return unreadable("the 7z archive has no list of substreams, which libarchive needs");
    }
    header_.coders = std::move(streams.coders);
    header_.content_count = streams.content_count;
    header_.unpacked_streams = std::move(streams.unpacked);
    return true;
  }

  const ReadAt& read_;
  const Limits& limits_;
  SevenZipHeader header_;
  Bytes bytes_;
  std::uint64_t packed_room_ = 0;                                ///< between the start header and the header
  std::vector<std::pair<std::uint64_t, std::uint64_t>> listed_;  ///< where in that room streams start and end
};

}  // namespace

bool begins_seven_zip(ByteView input) { return starts_with(input, "7z\xBC\xAF\x27\x1C"); }

SevenZipHeader read_seven_zip_header(const ReadAt& read, std::uint64_t file_size, const Limits& limits) {
  return SevenZipHeaderReader(read, limits).read(file_size);
}

}  // namespace sigconform
