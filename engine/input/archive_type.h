#pragma once

#include <optional>
#include <string>

#include "engine/base/bytes.h"

namespace sigconform {

/// The last five hold one stream, which may be a tar archive.
enum class ArchiveType : std::uint8_t { zip, seven_zip, tar, gzip, bzip2, xz, zstd, zlib };

/// How many of a file's first bytes archive_type() needs.
inline constexpr std::size_t archive_head_size = 512;

std::optional<ArchiveType> archive_type(ByteView head);

constexpr bool is_compressed_stream(ArchiveType type) { return type >= ArchiveType::gzip; }

/// "Zip", "gzip", ...
std::string archive_type_name(ArchiveType type);

constexpr bool is_skippable_zstd_frame(std::uint64_t magic_number) { return magic_number >> 4U == 0x184D2A5; }

}  // namespace sigconform
