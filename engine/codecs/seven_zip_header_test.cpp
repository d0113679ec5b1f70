#include "engine/codecs/seven_zip_header.h"

#include <gtest/gtest.h>

#include "engine/codecs/decoding.h"
#include "engine/testing/helpers.h"
#include "engine/testing/sample_archives.h"

namespace sigconform {
namespace {

TEST(SevenZipHeader, ReadsACompressedHeader) {
  const Bytes file = from_hex(sample_archive::two_entry_7z);
  const SevenZipHeader header = read_seven_zip_header(read_from(file), file.size(), {});
  EXPECT_EQ(header.state, SevenZipHeader::State::read) << header.cause;
  EXPECT_EQ(header.archive_size, file.size());
  EXPECT_EQ(header.entry_count, 2U);
  EXPECT_EQ(header.coders, std::set{seven_zip_coder::lzma2});
}

TEST(SevenZipHeader, StaysInBoundsWhenAChangedHeaderHasRightChecksums) {
  for (const std::string_view hex : {sample_archive::lzma2_in_7z, sample_archive::two_entry_7z}) {
    const Bytes original = from_hex(hex);
    const std::size_t header_start = 32 + little_endian_at(original, 12, 8).value_or(0);
    int refused = 0;
    for (std::size_t at = header_start; at < original.size(); ++at) {
      for (const std::uint8_t value : from_hex("00 01 7F FF")) {
        Bytes file = original;
        const auto put_crc = [&](std::size_t offset, std::uint32_t crc) {
          for (std::size_t i = 0; i < 4; ++i) file[offset + i] = static_cast<std::uint8_t>(crc >> (8 * i));
        };
        file[at] = value;
        put_crc(28, crc32_of(ByteView(file).subspan(header_start)));
        put_crc(8, crc32_of(ByteView(file).subspan(12, 20)));
        const SevenZipHeader header = read_seven_zip_header(read_from(file), file.size(), {});
        for (const Remark& gap : header.remarks) EXPECT_TRUE(!gap.is_unlisted || gap.offset + gap.size <= file.size());
        refused += header.state == SevenZipHeader::State::damaged ? 1 : 0;
      }
    }
    EXPECT_GT(refused, 20);
  }
}

}  // namespace
}  // namespace sigconform
