#pragma once

#include <string>

#include "engine/codecs/archive_bytes.h"

namespace sigconform {

/// The compression methods of Zip that we tell apart.
namespace zip_method {
constexpr std::uint64_t stored = 0;
constexpr std::uint64_t deflate = 8;
constexpr std::uint64_t bzip2 = 12;
constexpr std::uint64_t lzma = 14;
constexpr std::uint64_t xz = 95;
constexpr std::uint64_t ppmd = 98;
}  // namespace zip_method

/// The size of an end record without its comment.
constexpr std::size_t zip_end_record_size = 22;

struct ZipEntry {
  std::uint64_t method = 0;
  std::uint64_t crc = 0;
  std::uint64_t size = 0;      ///< once decompressed
  bool headers_agree = false;  ///< on the method and the checksum: the directory, the local header, the descriptor
};

/// Entries that follow one another, both in the directory and in the file.
struct ZipSlice {
  std::uint64_t start = 0;  ///< within the directory, as offsets in the file
  std::uint64_t end = 0;
  std::uint64_t entries_before = 0;
  std::uint64_t entry_count = 0;

  /// Put after the file's first `end` bytes, this makes an archive of these entries alone.
  Bytes end_record() const;
};

/// What libarchive does not tell of a Zip archive.
struct ZipLayout {
  std::string damage;  ///< empty if the end record, the directory and every local header could be read

  std::uint64_t end_record = 0;    ///< its offset
  std::uint64_t archive_size = 0;  ///< where the end record's comment ends
  std::uint64_t entry_count = 0;   ///< as found in the directory, folders too
  std::uint64_t file_count = 0;
  bool encrypted = false;          ///< any entry
  std::uint64_t codec_memory = 0;  ///< the greatest LZMA dictionary or PPMd model of the entries that were read
  bool names_agree = true;         ///< each local header, which libarchive goes by, with the directory
  ZipEntry first_file;
  std::vector<Remark> remarks;
  std::vector<ZipSlice> slices;  ///< all entries, in pieces worth a thread's while; none if they cannot be read apart
};

bool begins_zip(ByteView input);

/// For a whole file: takes the last end record, as unzip programs do. Other data may precede the archive.
ZipLayout read_zip_layout(const ReadAt& read, std::uint64_t file_size);

/// For an archive at the start of `input` that anything may follow, even another archive.
ZipLayout read_leading_zip_layout(ByteView input);

}  // namespace sigconform
