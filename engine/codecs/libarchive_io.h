#pragma once

#include "engine/codecs/decoding.h"

// libarchive is only ever given the one format or filter that is wanted, each of which it has built in. It therefore
// never falls back on an outside program.

namespace sigconform {

enum class ArchiveKind : std::uint8_t { unix_compress, seven_zip, zip };

/// Whether libarchive's `message` says that liblzma lacks the data's options, as it does lc + lp above 4.
bool is_lzma_refusal(std::string_view message);

Decompression not_one_file(std::uint64_t count);

/// Decodes the one file in `input`, which must end where the archive does. Gives no stream size.
Decompression read_with_libarchive(ArchiveKind kind, ByteView input, BoundedOutput& output);

/// An archive with one entry that has no time and no owner. `options` are in libarchive's notation.
Bytes write_with_libarchive(ArchiveKind kind, const char* options, ByteView input);

}  // namespace sigconform
