#pragma once

#include <string>

#include "engine/base/limits.h"
#include "engine/codecs/archive_bytes.h"

namespace sigconform {

/// libarchive holds the whole directory of a Zip or 7z archive, at up to some 200 bytes for each entry.
constexpr std::uint64_t max_listed_entries = 2'000'000;
std::string entry_count_cause();

/// Why data that asks for `asked` bytes is not decoded. Names the limit and its flag.
std::string codec_memory_cause(std::uint64_t asked, const Limits& limits);

/// The dictionary size that LZMA2's one property byte stands for; 0 if the byte is not valid.
std::uint64_t lzma2_dictionary(std::uint8_t property);

struct XzBlocks {
  std::uint64_t dictionary = 0;  ///< the greatest of any block
  std::uint64_t walked = 0;      ///< how many bytes the blocks span
};

/// Goes over the blocks of the xz stream at `offset` without decoding them, up to its index or the first damage.
XzBlocks read_xz_blocks(const ReadAt& read, std::uint64_t offset);

}  // namespace sigconform
