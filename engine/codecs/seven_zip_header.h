#pragma once

#include <set>
#include <string>

#include "engine/base/limits.h"
#include "engine/codecs/archive_bytes.h"
#include "engine/codecs/seven_zip_streams.h"

namespace sigconform {

/// The coder numbers of 7z that we tell apart.
namespace seven_zip_coder {
constexpr std::uint64_t copy = 0x00;
constexpr std::uint64_t lzma2 = 0x21;
constexpr std::uint64_t lzma = 0x030101;
constexpr std::uint64_t ppmd = 0x030401;
constexpr std::uint64_t deflate = 0x040108;
constexpr std::uint64_t deflate64 = 0x040109;
constexpr std::uint64_t bzip2 = 0x040202;
constexpr std::uint64_t aes = 0x06F10701;
}  // namespace seven_zip_coder

/// What libarchive does not tell of a 7z archive.
struct SevenZipHeader {
  enum class State : std::uint8_t {
    read,
    damaged,
    unreadable,  ///< the header itself is encrypted, above a limit, or coded in a way that we lack
  };
  State state = State::damaged;
  std::string cause;  ///< for any state but read

  std::uint64_t archive_size = 0;   ///< where the archive ends
  std::uint64_t entry_count = 0;    ///< folders and empty files too
  std::uint64_t content_count = 0;  ///< entries that have data
  std::set<std::uint64_t> coders;   ///< of the entries, filters included
  bool encrypted = false;           ///< the header or any entry
  std::uint64_t codec_memory = 0;   ///< the greatest LZMA dictionary or PPMd model, the header's own included

  /// What the coders give, in order. libarchive passes over the checksums that are stated for these.
  std::vector<SevenZipStream> unpacked_streams;
  std::vector<Remark> remarks;
};

bool begins_seven_zip(ByteView input);

/// Reads the header of the archive that starts at offset 0 of a file of `file_size` bytes; other bytes may follow it.
/// The packed streams are held to their checksums, if they have any.
/// `limits` bound the decoding of the header only: the caller compares `codec_memory` with its limit.
SevenZipHeader read_seven_zip_header(const ReadAt& read, std::uint64_t file_size, const Limits& limits);

}  // namespace sigconform
