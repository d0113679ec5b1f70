#include "engine/input/archive_directory.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "engine/codecs/codec_memory.h"
#include "engine/codecs/seven_zip_header.h"
#include "engine/codecs/zip_layout.h"

namespace sigconform {
namespace {

/// In a Zip that is cut off, the last end record may be that of another Zip stored within it. That one's offsets count
/// from its own start, and following it would pass over all the outer members.
bool end_record_is_own(const ReadAt& read, std::uint64_t end_record) {
  constexpr std::size_t locator_size = 20;
  const Bytes locator = end_record >= locator_size ? read(end_record - locator_size, locator_size) : Bytes{};
  if (starts_with(locator, "PK\6\7"))
    return starts_with(read(little_endian_at(locator, 8, 8).value_or(0), 4), "PK\6\6");
  const Bytes record = read(end_record, zip_end_record_size);
  return little_endian_at(record, 12, 4).value_or(0) + little_endian_at(record, 16, 4).value_or(0) == end_record;
}

/// libarchive ignores what follows an archive, though it may be another one. Zeros are padding.
std::optional<InputProblem> bytes_after_archive(const ReadAt& read, std::uint64_t end, std::uint64_t size) {
  constexpr std::size_t piece_size = std::size_t{64} << 10U;
  for (std::uint64_t at = end; at < size; at += piece_size) {
    const Bytes piece = read(at, piece_size);
    if (as_text(piece).find_first_not_of('\0') == std::string_view::npos) continue;
    return InputProblem::broken("the archive ends at byte " + std::to_string(end) + ", and is followed by " +
                                count_of(size - end, "byte") + " of other data");
  }
  return std::nullopt;
}

ArchiveDirectory read_zip_directory(const ReadAt& read, std::uint64_t size, const Limits& limits) {
  constexpr std::uint64_t libarchive_reach = 16384;  // how far from the end it looks for the end record
  ZipLayout layout = read_zip_layout(read, size);
  if (layout.damage.empty() && !end_record_is_own(read, layout.end_record)) {
    layout.damage = "the Zip archive is cut off, or its directory is that of another archive";
  }
  if (!layout.damage.empty()) {
    return {.zip_directory = false,
            .problem = InputProblem::broken(layout.damage + " (the file has " + count_of(size, "byte") + ")")};
  }
  if (layout.codec_memory > limits.max_codec_memory) {
    return {.readable = false, .problem = InputProblem::codec_too_large(limits)};
  }
  if (layout.entry_count > max_listed_entries) {
    return {.readable = false, .problem = InputProblem::untestable(entry_count_cause())};
  }
  return {layout.entry_count != 0,
          size - layout.end_record < libarchive_reach,
          layout.entry_count,
          layout.names_agree
              ? bytes_after_archive(read, layout.archive_size, size)
              : InputProblem::broken("the Zip archive is damaged: a member's name is not the one in its directory"),
          std::move(layout.slices),
          {},
          std::nullopt,
          std::move(layout.remarks)};
}

/// libarchive refuses some filters, and skips or misreads others without a word, depending on the method.
std::optional<InputProblem> doubtful_coder(const std::set<std::uint64_t>& coders) {
  using namespace seven_zip_coder;
  constexpr std::array sure{copy, lzma, lzma2, ppmd, deflate, bzip2, aes};
  for (const std::uint64_t coder : coders) {
    if (std::find(sure.begin(), sure.end(), coder) != sure.end()) continue;
    return InputProblem::untestable(fmt::format(
        "the 7z archive uses a filter or method (number {:#x}) that libarchive could not decode; repack it without",
        coder));
  }
  return std::nullopt;
}

ArchiveDirectory read_seven_zip_directory(const ReadAt& read, std::uint64_t size, const Limits& limits) {
  const SevenZipHeader header = read_seven_zip_header(read, size, limits);
  std::optional<InputProblem> problem;
  if (header.encrypted && header.state != SevenZipHeader::State::read) {
    problem = InputProblem::untestable("the 7z archive is encrypted");
  } else if (header.codec_memory > limits.max_codec_memory) {
    problem = InputProblem::codec_too_large(limits);
  } else if (header.state == SevenZipHeader::State::unreadable) {
    problem = InputProblem::untestable(header.cause);
  } else if (header.state == SevenZipHeader::State::damaged) {
    problem = InputProblem::broken(header.cause + " (the file has " + count_of(size, "byte") + ")");
  }
  if (problem) return {.readable = false, .problem = problem};
  return {.readable = header.entry_count != 0,
          .entry_count = header.entry_count,
          .problem = bytes_after_archive(read, header.archive_size, size),
          .seven_zip_streams = header.unpacked_streams,
          .excuse = doubtful_coder(header.coders),
          .remarks = header.remarks};
}

}  // namespace

ArchiveDirectory read_archive_directory(const ArchiveSource& source, ArchiveType type, const Limits& limits) {
  ReadBuffer scratch;
  const ReadAt read = [&](std::uint64_t offset, std::size_t size) {
    const ByteView part = source.read(offset, size, scratch);
    return Bytes(part.begin(), part.end());
  };
  ArchiveDirectory directory;
  if (type == ArchiveType::zip) directory = read_zip_directory(read, source.size(), limits);
  if (type == ArchiveType::seven_zip) directory = read_seven_zip_directory(read, source.size(), limits);
  if (directory.problem) directory.problem = source.problem().value_or(*directory.problem);
  return directory;
}

std::optional<InputProblem> visit_remarks(
    const ArchiveSource& source, const ArchiveDirectory& directory, const Limits& limits,
    const std::function<void(const Remark&, ByteView, const std::string&)>& visit) {
  std::optional<InputProblem> problem;
  ReadBuffer scratch;
  for (const Remark& remark : directory.remarks) {
    if (remark.size > limits.max_size) {
      problem = InputProblem::too_large(limits.max_size);
      continue;
    }
    const ByteView bytes = remark.unpacked.empty() ? source.read(remark.offset, remark.size, scratch) : remark.unpacked;
    visit(remark, bytes, "#@" + std::to_string(remark.offset));
  }
  return problem;
}

}  // namespace sigconform
