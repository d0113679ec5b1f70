#include "engine/codecs/codec_memory.h"

#include <lzma.h>

#include <array>
#include <cstdlib>

#include "engine/base/text.h"

namespace sigconform {
namespace {

/// Nothing if `header` is not a sound block header.
std::optional<std::uint64_t> xz_block_dictionary(ByteView header, lzma_check check) {
  std::array<lzma_filter, LZMA_FILTERS_MAX + 1> filters{};
  lzma_block block{};
  block.check = check;
  block.filters = filters.data();
  block.header_size = lzma_block_header_size_decode(header[0]);
  if (header.size() < block.header_size) return std::nullopt;
  if (lzma_block_header_decode(&block, nullptr, header.data()) != LZMA_OK) return std::nullopt;
  std::uint64_t dictionary = 0;
  for (const lzma_filter& filter : filters) {
    if (filter.id == LZMA_FILTER_LZMA2) dictionary = static_cast<const lzma_options_lzma*>(filter.options)->dict_size;
    std::free(filter.options);
  }
  return dictionary;
}

/// Moves `at` past a block's LZMA2 chunks, each of which states its own size. False if they do not end properly.
bool skip_lzma2_chunks(const ReadAt& read, std::uint64_t& at) {
  for (;;) {
    const Bytes chunk = read(at, 5);
    if (chunk.size() < 5) return false;
    const std::uint8_t control = chunk[0];
    if (control == 0) break;
    if (control > 2 && control < 0x80) return false;
    const bool stored = control <= 2;
    const std::size_t size_field = stored ? 1 : 3;
    const std::size_t property_size = control >= 0xC0 ? 1 : 0;
    at += size_field + 2 + property_size + big_endian_at(chunk, size_field, 2).value_or(0) + 1;
  }
  ++at;
  return true;
}

}  // namespace

std::string codec_memory_cause(std::uint64_t asked, const Limits& limits) {
  return "the data asks for " + size_text(asked) + " of codec memory, above the limit of " +
         size_text(limits.max_codec_memory) + " (--max-codec-memory raises it)";
}

std::string entry_count_cause() {
  return "the archive lists more than the limit of " + std::to_string(max_listed_entries) + " entries";
}

std::uint64_t lzma2_dictionary(std::uint8_t property) {
  if (property > 40) return 0;
  return std::uint64_t{2U | (property & 1U)} << (property / 2U + 11U);
}

XzBlocks read_xz_blocks(const ReadAt& read, std::uint64_t offset) {
  XzBlocks blocks;
  const Bytes start = read(offset, LZMA_STREAM_HEADER_SIZE);
  lzma_stream_flags flags{};
  if (start.size() < LZMA_STREAM_HEADER_SIZE || lzma_stream_header_decode(&flags, start.data()) != LZMA_OK) {
    return blocks;
  }
  for (std::uint64_t at = offset + LZMA_STREAM_HEADER_SIZE;;) {
    const Bytes header = read(at, LZMA_BLOCK_HEADER_SIZE_MAX);
    if (header.empty() || header[0] == 0) return blocks;
    const auto dictionary = xz_block_dictionary(header, flags.check);
    if (!dictionary) return blocks;
    blocks.dictionary = std::max(blocks.dictionary, *dictionary);
    at += lzma_block_header_size_decode(header[0]);
    const bool ended = skip_lzma2_chunks(read, at);
    blocks.walked = at - offset;
    if (!ended) return blocks;
    at = offset + (blocks.walked + 3) / 4 * 4 + lzma_check_size(flags.check);
  }
}

}  // namespace sigconform
