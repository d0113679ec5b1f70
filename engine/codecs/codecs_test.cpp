#include "engine/codecs/codecs.h"

#include <gtest/gtest.h>

#include <random>
#include <thread>

#include "engine/codecs/libarchive_io.h"
#include "engine/testing/helpers.h"
#include "engine/testing/sample_archives.h"

namespace sigconform {
namespace {

using State = Decompression::State;

constexpr std::array written_containers{
    Container::bzip2,   Container::unix_compress, Container::gzip, Container::raw_deflate, Container::zlib,
    Container::ppmd_7z, Container::lzma_alone,    Container::xz,   Container::lzma_7z,     Container::zip};

struct Decoded : Decompression {
  Bytes output;
  bool says(std::string_view words) const { return cause.find(words) != std::string::npos; }
};

Decoded decoded(Algorithm algorithm, ByteView input, const Limits& limits = {}) {
  Bytes output{1, 2, 3};
  Decompression result = decompress(static_cast<std::uint64_t>(algorithm), input, limits.max_size, limits, output);
  return {std::move(result), std::move(output)};
}

Bytes noise(std::size_t size, unsigned values = 16) {
  std::mt19937 random(7);
  Bytes bytes(size);
  for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random() % values);
  return bytes;
}

Bytes joined(Bytes first, ByteView second) {
  append(first, second);
  return first;
}

TEST(Codecs, EachContainerRoundTripsTheSameWayEachTime) {
  for (const Container container : written_containers) {
    for (const std::size_t size : {0U, 1U, 65536U, 150'000U}) {
      SCOPED_TRACE(std::string(container_name(container)) + " " + std::to_string(size));
      const Bytes stream = compress(container, noise(size));
      const Decoded result = decoded(algorithm_of(container), stream, {.max_size = size + 200});
      EXPECT_EQ(result.state, State::whole) << result.cause;
      EXPECT_EQ(result.container, container);
      EXPECT_EQ(result.output, noise(size));
      EXPECT_EQ(stream, compress(container, noise(size)));
    }
  }
  EXPECT_NE(error_of([] { compress(Container::ppmd_zip, {}); }), "");
}

TEST(Codecs, FindsTheEndOfAStreamThatOtherBytesFollow) {
  for (const Container container : written_containers) {
    const Bytes stream = compress(container, noise(500));
    if (container == Container::unix_compress) {
      EXPECT_FALSE(decoded(Algorithm::lzw, stream).stream_size);
      continue;
    }
    const Decoded result = decoded(algorithm_of(container), joined(joined(stream, from_hex("0000 000001")), stream));
    EXPECT_EQ(result.stream_size, stream.size()) << container_name(container) << result.cause;
    EXPECT_EQ(result.output, noise(500));
  }
}

TEST(Codecs, NoCutStreamGivesItsPayload) {
  for (const Container container : written_containers) {
    const Bytes stream = compress(container, noise(100));
    for (std::size_t size = 0; size < stream.size(); ++size) {
      const Decoded result = decoded(algorithm_of(container), ByteView(stream).first(size));
      const bool came_out_short = container == Container::unix_compress && result.output.size() < 100;
      EXPECT_TRUE(result.state != State::whole || came_out_short) << container_name(container) << size;
    }
  }
}

TEST(Codecs, ChecksumsCatchEveryChangeToThePayload) {
  for (const Container container : {Container::bzip2, Container::gzip, Container::zlib, Container::xz,
                                    Container::ppmd_7z, Container::lzma_7z, Container::zip}) {
    const Bytes stream = compress(container, noise(100));
    for (std::size_t at = 0; at < stream.size(); ++at) {
      Bytes changed = stream;
      changed[at] ^= 0x10U;
      const Decoded result = decoded(algorithm_of(container), changed);
      EXPECT_TRUE(result.state != State::whole || result.output == noise(100)) << container_name(container) << at;
    }
  }
}

TEST(Codecs, ConcatenatedStreamsAreOne) {
  for (const Container container : {Container::bzip2, Container::gzip, Container::xz}) {
    const Bytes padded = joined(compress(container, noise(50)), Bytes(container == Container::xz ? 8 : 0));
    const Bytes both = joined(padded, padded);
    const Decoded result = decoded(algorithm_of(container), both);
    EXPECT_EQ(result.stream_size, both.size());
    EXPECT_EQ(result.output, joined(noise(50), noise(50)));
    EXPECT_EQ(decoded(algorithm_of(container), ByteView(both).first(padded.size() + 20)).state, State::damaged);
  }
}

TEST(Codecs, OutputStopsAtItsLimit) {
  for (const Container container : written_containers) {
    const Bytes stream = compress(container, Bytes(200'000));
    EXPECT_EQ(decoded(algorithm_of(container), stream, {.max_size = 200'000}).state, State::whole);
    const Decoded result = decoded(algorithm_of(container), stream, {.max_size = 199'999});
    EXPECT_EQ(result.state, State::too_large) << container_name(container);
    EXPECT_LT(result.output.capacity(), 200'000U);
  }
}

TEST(Codecs, AnotherAlgorithmsDataIsDamagedAndNamed) {
  for (const Container container : written_containers) {
    const Bytes stream = compress(container, noise(300));
    for (const Container other : written_containers) {
      if (algorithm_of(other) == algorithm_of(container)) continue;
      const Decoded result = decoded(algorithm_of(other), stream);
      EXPECT_EQ(result.state, State::damaged) << container_name(container) << " as " << container_name(other);
      EXPECT_TRUE(result.says(algorithm_name(static_cast<std::uint64_t>(algorithm_of(container))))) << result.cause;
    }
  }
}

TEST(Codecs, BareDataAndUnknownNumbersAreUndecodable) {
  const Bytes lzma = compress(Container::lzma_alone, noise(300));
  const Bytes lzw = compress(Container::unix_compress, noise(300));
  EXPECT_EQ(decoded(Algorithm::lzma, ByteView(lzma).subspan(13)).state, State::undecodable);
  EXPECT_EQ(decoded(Algorithm::lzw, ByteView(lzw).subspan(3)).state, State::undecodable);
  EXPECT_EQ(decoded(Algorithm::ppmd, noise(300, 256)).state, State::undecodable);
  EXPECT_EQ(decoded(Algorithm::gzip, noise(300, 256)).state, State::damaged);
  Bytes output;
  for (const std::uint64_t number : {4U, 7U, 9U, 262U}) {
    EXPECT_EQ(decompress(number, lzma, 1000, {}, output).state, State::undecodable);
  }
}

TEST(Codecs, RawDeflateMayBeginLikeZlib) {
  const Decoded result = decoded(Algorithm::deflate, from_hex("78 0100 FEFF 41 0300"));
  EXPECT_EQ(result.container, Container::raw_deflate);
  EXPECT_EQ(result.stream_size, 8U);
  EXPECT_EQ(result.output, Bytes{0x41});
}

TEST(Codecs, ZPayloadThatBeginsLikeAZIsUnwrappedOnce) {
  const Bytes inner = compress(Container::unix_compress, noise(2000));
  const Bytes payload = joined(inner, inner);
  EXPECT_EQ(decoded(Algorithm::lzw, compress(Container::unix_compress, payload)).output, payload);
  EXPECT_EQ(decoded(Algorithm::lzw, from_hex("1F9D90 FF83 00")).state, State::damaged);
  EXPECT_EQ(decoded(Algorithm::lzw, from_hex("1F9D91 4100")).state, State::damaged);
}

TEST(Codecs, ZipStoredWithinAZipIsItsPayload) {
  const Bytes inner = compress(Container::zip, noise(50));
  const Bytes outer = write_with_libarchive(ArchiveKind::zip, "compression=store", inner);
  EXPECT_EQ(decoded(Algorithm::zip, outer).stream_size, outer.size());
  EXPECT_EQ(decoded(Algorithm::zip, outer).output, inner);
}

TEST(Codecs, ZipEndsAfterItsComment) {
  Bytes zip = compress(Container::zip, noise(50));
  zip.back() = 0x80;
  zip.resize(zip.size() + 0x8000, ' ');
  EXPECT_EQ(decoded(Algorithm::zip, zip).stream_size, zip.size());
  zip.pop_back();
  EXPECT_EQ(decoded(Algorithm::zip, zip).state, State::damaged);
}

TEST(Codecs, ReadsArchivesOfOtherPrograms) {
  Bytes text;
  for (int i = 0; i < 20; ++i) append(text, as_bytes("pen down, pen up. "));
  using namespace sample_archive;
  for (const auto& [algorithm, hex] : {std::pair{Algorithm::ppmd, ppmd_in_zip},
                                       {Algorithm::zip, ppmd_in_zip},
                                       {Algorithm::zip, lzma_in_zip},
                                       {Algorithm::zip, xz_in_zip},
                                       {Algorithm::lzma, lzma_in_zip},
                                       {Algorithm::lzma, xz_in_zip},
                                       {Algorithm::zip, zip64},
                                       {Algorithm::lzma, lzma2_in_7z}}) {
    const Decoded result = decoded(algorithm, from_hex(hex));
    EXPECT_EQ(result.stream_size, hex.size() / 2) << result.cause;
    EXPECT_EQ(result.output, text);
  }
}

TEST(Codecs, SaysWhyAnArchiveIsRefused) {
  const auto refuses = [](Algorithm algorithm, std::string_view hex, State state, std::string_view words) {
    const Decoded result = decoded(algorithm, from_hex(hex));
    EXPECT_TRUE(result.state == state && result.says(words)) << words << ": " << result.cause;
  };
  using namespace sample_archive;
  refuses(Algorithm::zip, two_entry_zip, State::damaged, "2 files");
  refuses(Algorithm::lzma, two_entry_7z, State::damaged, "2 files");
  refuses(Algorithm::lzma, ppmd_in_zip, State::damaged, "holds PPMd data, not LZMA");
  refuses(Algorithm::lzma, bzip2_in_7z, State::damaged, "bzip2");
  refuses(Algorithm::zip, deflate64_in_zip, State::undecodable, "cannot read");
  refuses(Algorithm::zip, encrypted_zip, State::undecodable, "encrypted");
  refuses(Algorithm::lzma, encrypted_7z, State::undecodable, "encrypted");
  refuses(Algorithm::lzma, encrypted_header_7z, State::undecodable, "encrypted");
}

TEST(Codecs, CodecMemoryAboveTheLimitIsUndecodable) {
  const auto limited = [](Algorithm algorithm, const Bytes& stream) {
    const Decoded result = decoded(algorithm, stream, {.max_codec_memory = 4095});
    EXPECT_TRUE(result.state == State::undecodable && result.says("--max-codec-memory")) << result.cause;
  };
  for (const Container container : {Container::lzma_alone, Container::xz, Container::lzma_7z, Container::ppmd_7z}) {
    limited(algorithm_of(container), compress(container, noise(50)));
  }
  using namespace sample_archive;
  for (const std::string_view hex : {ppmd_in_zip, lzma_in_zip, xz_in_zip}) limited(Algorithm::zip, from_hex(hex));
  limited(Algorithm::lzma, from_hex(two_entry_7z));
  EXPECT_EQ(decoded(Algorithm::lzma, compress(Container::xz, noise(50)), {.max_codec_memory = 4096}).state,
            State::whole);
  EXPECT_TRUE(decoded(Algorithm::lzma, from_hex("5D FFFFFFFF FFFFFFFFFFFFFFFF 0000")).says("--max-codec-memory"));
}

TEST(Codecs, ThreadsDecodeSideBySide) {
  const auto work = [](Container container) {
    const Bytes stream = compress(container, noise(999));
    for (int i = 0; i < 50; ++i) EXPECT_EQ(decoded(algorithm_of(container), stream).output, noise(999));
  };
  std::vector<std::jthread> threads;
  for (const Container container : {Container::bzip2, Container::bzip2, Container::xz})
    threads.emplace_back(work, container);
}

/// A .Z stream of the given codes, in runs of one width. Each run but the last is padded to a group of eight.
Bytes z_of_codes(std::uint8_t flags, const std::vector<std::pair<unsigned, std::vector<unsigned>>>& runs) {
  Bytes stream{0x1F, 0x9D, flags};
  for (const auto& [width, codes] : runs) {
    const std::size_t start = stream.size();
    const bool last = &codes == &runs.back().second;
    stream.resize(start + (last ? (codes.size() * width + 7) / 8 : (codes.size() + 7) / 8 * width));
    for (std::size_t bit = 0; bit < codes.size() * width; ++bit) {
      stream[start + bit / 8] |= static_cast<std::uint8_t>((codes[bit / width] >> (bit % width) & 1U) << (bit % 8));
    }
  }
  return stream;
}

TEST(Codecs, SoundZDataThatLibarchiveMisreadsIsNotCalledDamaged) {
  const auto letters = [](std::size_t count) { return std::vector<unsigned>(count, 'a'); };
  for (const Bytes& stream :
       {z_of_codes(0x10, {{9, letters(257)}, {10, letters(43)}}),
        z_of_codes(0x90, {{9, {'a', 'a', 256}}, {9, {'a', 257}}}), z_of_codes(0x89, {{9, letters(257)}})}) {
    EXPECT_EQ(decoded(Algorithm::lzw, stream).state, State::undecodable);
  }
  EXPECT_EQ(decoded(Algorithm::lzw, z_of_codes(0x10, {{9, {'a', 256}}})).output, Bytes(3, 'a'));
  EXPECT_EQ(decoded(Algorithm::lzw, z_of_codes(0x89, {{9, letters(256)}})).output, Bytes(256, 'a'));
  EXPECT_EQ(decoded(Algorithm::lzw, z_of_codes(0x90, {{9, {'a', 258, 256}}})).state, State::damaged);
}

TEST(Codecs, LzmaOptionsThatLiblzmaLacksAreUndecodable) {
  Bytes zip = from_hex(sample_archive::lzma_in_zip);
  zip.at(35) = 0x62;  // lc = 8
  EXPECT_EQ(decoded(Algorithm::zip, zip).state, State::undecodable);
}

}  // namespace
}  // namespace sigconform
