#include "engine/codecs/algorithms.h"

#include "engine/codecs/libarchive_io.h"

namespace sigconform {
namespace {

constexpr std::size_t lzw_header_size = 3;
constexpr std::uint8_t lzw_signature_start = 0x1F;
constexpr unsigned lzw_width_mask = 0x1F;
constexpr unsigned lzw_reserved_flags = 0x60;
constexpr unsigned lzw_block_mode = 0x80;

/// Whether the table is cleared while codes still have 9 bits, after which libarchive loses its place.
bool clears_early(ByteView codes) {
  constexpr std::uint64_t clear_code = 256;
  for (std::size_t index = 0; index < 256; ++index) {
    const std::optional<std::uint64_t> bits = little_endian_at(codes, 9 * index / 8, 2);
    if (!bits) return false;
    const std::uint64_t code = *bits >> (9 * index % 8) & 0x1FFU;
    if (code > clear_code + index) return false;  // it stands for nothing, which libarchive will report
    if (code == clear_code) return true;
  }
  return false;
}

/// libarchive would unwrap a payload that itself begins as a .Z does. LZW only ever copies its literals, so we decode
/// with two other first literals: where the results differ, the true one belongs.
Decompression decode_with_disguised_start(ByteView input, BoundedOutput& output) {
  Bytes disguised(input.begin(), input.end());
  disguised[lzw_header_size] = 0;
  Decompression result = read_with_libarchive(ArchiveKind::unix_compress, disguised, output);
  if (result.state != Decompression::State::whole) return result;
  Bytes other;
  BoundedOutput other_output(other, output.bytes().size());
  disguised[lzw_header_size] = 1;
  result = read_with_libarchive(ArchiveKind::unix_compress, disguised, other_output);
  for (std::size_t i = 0; i < other.size(); ++i) {
    if (other[i] != output.bytes()[i]) output.bytes()[i] = lzw_signature_start;
  }
  return result;
}

}  // namespace

bool begins_unix_compress(ByteView input) { return starts_with(input, "\x1F\x9D"); }

Decompression decode_unix_compress(ByteView input, BoundedOutput& output) {
  if (input.size() < lzw_header_size) return cut_off_stream();
  const unsigned flags = input[2];
  const unsigned widest = flags & lzw_width_mask;
  if (widest < 9 || widest > 16 || (flags & lzw_reserved_flags) != 0) {
    return damaged_stream("the .Z header has flags or a code width that do not exist");
  }
  if (input.size() == lzw_header_size) return whole_stream(std::nullopt);

  // libarchive overlooks a fault in the first code.
  const auto start = little_endian_at(input, lzw_header_size, 2);
  if (!start) return cut_off_stream();
  if ((*start & 0x100U) != 0) return damaged_stream("the .Z data does not begin with a literal");

  constexpr std::size_t nine_bit_codes_size = 256 * 9 / 8;
  if ((widest == 9 || (flags & lzw_block_mode) == 0) && input.size() > lzw_header_size + nine_bit_codes_size) {
    return undecodable_stream("libarchive misreads .Z data that has only 9-bit codes or lacks block mode");
  }
  if ((flags & lzw_block_mode) != 0 && clears_early(input.subspan(lzw_header_size))) {
    return undecodable_stream("libarchive misreads .Z data that clears its table within the first 256 codes");
  }
  constexpr std::uint64_t signature_as_codes = lzw_signature_start | 0x9DU << 9U;
  if ((little_endian_at(input, lzw_header_size, 3).value_or(0) & 0x3FFFFU) == signature_as_codes) {
    return decode_with_disguised_start(input, output);
  }
  return read_with_libarchive(ArchiveKind::unix_compress, input, output);
}

Bytes encode_unix_compress(ByteView input) {
  // libarchive writes one code even for no input.
  if (input.empty()) return {lzw_signature_start, 0x9D, lzw_block_mode | 16U};
  return write_with_libarchive(ArchiveKind::unix_compress, "", input);
}

}  // namespace sigconform
