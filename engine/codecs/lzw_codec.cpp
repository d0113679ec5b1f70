#include "engine/codecs/lzw_codec.h"

#include <algorithm>
#include <vector>

#include "engine/codecs/libarchive_io.h"

namespace sigconform {
namespace {

constexpr std::size_t lzw_header_size = 3;
constexpr std::uint8_t lzw_signature_start = 0x1F;
constexpr unsigned lzw_width_mask = 0x1F;
constexpr unsigned lzw_reserved_flags = 0x60;
constexpr unsigned lzw_block_mode = 0x80;

constexpr unsigned lzw_first_width = 9;
constexpr std::size_t lzw_literals = 256;
constexpr std::size_t lzw_clear_code = 256;

/// Our own, since libarchive misreads data without block mode, and a clear code among the first 256 codes.
class LzwDecoder {
 public:
  LzwDecoder(ByteView codes, unsigned widest, bool block_mode)
      : codes_(codes), widest_(widest), block_mode_(block_mode), first_free_(lzw_literals + (block_mode ? 1 : 0)) {}

  Decompression decode(BoundedOutput& output) {
    Bytes text;
    while (bits_left() >= width_) {
      // Some writers go on with 9 bits here and others with 10, and the header does not say which.
      if (widest_ == lzw_first_width && next_free() > table_size()) {
        return undecodable_stream(
            "programs disagree on how .Z data with only 9-bit codes goes on once its table is full");
      }
      const std::size_t code = take_code();
      if (block_mode_ && code == lzw_clear_code && !output.bytes().empty()) {
        starts_.clear();
        change_width(lzw_first_width);
        continue;
      }
      if (code >= lzw_literals && (code < first_free_ || code >= next_free())) {
        return damaged_stream("the .Z data has a code that stands for nothing");
      }
      if (next_free() <= table_size()) starts_.push_back(output.bytes().size());
      spell(code, output.bytes(), text);
      if (!output.add(text)) return output.too_large();
      if (width_ < widest_ && next_free() > std::size_t{1} << width_) change_width(width_ + 1);
    }
    return bits_left() < 8 ? whole_stream(std::nullopt) : damaged_stream("the .Z data ends within a code");
  }

 private:
  std::size_t table_size() const { return std::size_t{1} << widest_; }
  std::size_t next_free() const { return first_free_ + starts_.size(); }
  std::size_t bits_left() const { return 8 * codes_.size() - bit_; }

  std::size_t take_code() {
    const std::size_t size = (bit_ % 8 + width_ + 7) / 8;
    const std::uint64_t bits = little_endian_at(codes_, bit_ / 8, size).value_or(0) >> (bit_ % 8);
    bit_ += width_;
    ++taken_;
    return bits & ((1U << width_) - 1);
  }

  /// Codes of one width come in groups of eight, the last of which is padded.
  void change_width(unsigned width) {
    bit_ += std::min((8 - taken_ % 8) % 8 * width_, bits_left());
    taken_ = 0;
    width_ = width;
  }

  /// The table's nth entry is the text of the nth code and the byte after it, which may be the first of `text` itself.
  void spell(std::size_t code, ByteView so_far, Bytes& text) const {
    if (code < lzw_literals) {
      text.assign(1, static_cast<std::uint8_t>(code));
      return;
    }
    const std::size_t start = starts_[code - first_free_];
    const std::size_t end = starts_[code - first_free_ + 1];
    text.clear();
    append(text, so_far.subspan(start, end - start));
    text.push_back(so_far[end < so_far.size() ? end : start]);
  }

  ByteView codes_;
  unsigned widest_;
  bool block_mode_;
  std::size_t first_free_;
  unsigned width_ = lzw_first_width;
  std::size_t bit_ = 0;
  std::size_t taken_ = 0;            ///< at this width
  std::vector<std::size_t> starts_;  ///< in the output, of each code's text since the table was last cleared
};

}  // namespace

bool begins_unix_compress(ByteView input) { return starts_with(input, "\x1F\x9D"); }

Decompression decode_unix_compress(ByteView input, BoundedOutput& output) {
  if (input.size() < lzw_header_size) return cut_off_stream();
  const unsigned flags = input[2];
  const unsigned widest = flags & lzw_width_mask;
  if (widest < lzw_first_width || widest > 16 || (flags & lzw_reserved_flags) != 0) {
    return damaged_stream("the .Z header has flags or a code width that do not exist");
  }
  return LzwDecoder(input.subspan(lzw_header_size), widest, (flags & lzw_block_mode) != 0).decode(output);
}

Bytes encode_unix_compress(ByteView input) {
  // libarchive writes one code even for no input.
  if (input.empty()) return {lzw_signature_start, 0x9D, lzw_block_mode | 16U};
  return write_with_libarchive(ArchiveKind::unix_compress, "", input);
}

}  // namespace sigconform
