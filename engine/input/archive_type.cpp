#include "engine/input/archive_type.h"

#include <array>
#include <charconv>
#include <numeric>

#include "engine/codecs/algorithms.h"

namespace sigconform {
namespace {

/// By its mark, or for the oldest kind, which has none, by the header's checksum.
bool is_tar_header(ByteView head) {
  using namespace std::string_view_literals;
  constexpr std::size_t mark_offset = 257;
  constexpr std::size_t sum_offset = 148;
  constexpr std::size_t sum_size = 8;
  if (head.size() < mark_offset + 8) return false;
  const ByteView mark = head.subspan(mark_offset);
  if (starts_with(mark, "ustar\0"sv) || starts_with(mark, "ustar  \0"sv)) return true;
  if (head.size() < archive_head_size) return false;

  const ByteView field = head.subspan(sum_offset, sum_size);
  std::string_view digits = as_text(field);
  if (digits.find('\0') == std::string_view::npos) return false;
  while (digits.starts_with(' ')) digits.remove_prefix(1);
  std::size_t stated = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), stated, 8);
  const auto sum = [](ByteView bytes) { return std::accumulate(bytes.begin(), bytes.end(), std::size_t{0}); };
  return stated != 0 && stated == sum(head.first(archive_head_size)) - sum(field) + sum_size * ' ';
}

/// Two bytes in 500 make a zlib header, so the data must decode too: to its end, or for longer than chance allows.
bool is_zlib_start(ByteView head) {
  constexpr std::size_t beyond_chance = 128;
  if (!has_zlib_header(head)) return false;
  // Data that is stored as it is starts with its length and that length's complement. A record within it must not be
  // taken for one behind an unknown header, however damaged the rest is.
  const std::optional<std::uint64_t> stored_size = little_endian_at(head, 3, 2);
  if (stored_size && head[2] <= 1 && little_endian_at(head, 5, 2) == (*stored_size ^ 0xFFFFU)) return true;
  std::array<std::uint8_t, 16384> room;
  const CodecProgress done = deflate_decoder(Container::zlib)->decode(head, room);
  const bool goes_on = done.produced == room.size() || (done.produced != 0 && head.size() >= beyond_chance);
  return done.fault == StreamFault::none && (done.ended || goes_on);
}

}  // namespace

std::optional<ArchiveType> archive_type(ByteView head) {
  using namespace std::string_view_literals;
  if (starts_with(head, "PK\3\4") || starts_with(head, "PK\5\6") || starts_with(head, "PK\7\10PK")) {
    return ArchiveType::zip;
  }
  if (starts_with(head, "7z\xBC\xAF\x27\x1C")) return ArchiveType::seven_zip;
  if (starts_with(head, "\x1F\x8B\x08")) return ArchiveType::gzip;
  if (starts_with(head, "\3757zXZ\0"sv)) return ArchiveType::xz;
  const bool skippable_frame = is_skippable_zstd_frame(little_endian_at(head, 0, 4).value_or(0));
  if (starts_with(head, "\x28\xB5\x2F\xFD") || skippable_frame) return ArchiveType::zstd;
  if (head.size() > 4 && starts_with(head, "BZh") &&
      (starts_with(head.subspan(4), "1AY&SY") || starts_with(head.subspan(4), "\x17rE8P"))) {
    return ArchiveType::bzip2;
  }
  if (is_tar_header(head)) return ArchiveType::tar;
  if (is_zlib_start(head.first(std::min(head.size(), archive_head_size)))) return ArchiveType::zlib;
  return std::nullopt;
}

std::string archive_type_name(ArchiveType type) {
  constexpr std::array names{"Zip", "7z", "tar", "gzip", "bzip2", "xz", "zstd", "zlib"};
  return names[static_cast<std::size_t>(type)];
}

}  // namespace sigconform
