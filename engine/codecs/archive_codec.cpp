#include "engine/codecs/algorithms.h"

#include "engine/codecs/codec_memory.h"
#include "engine/codecs/libarchive_io.h"
#include "engine/codecs/seven_zip_header.h"
#include "engine/codecs/zip_layout.h"

namespace sigconform {
namespace {

// Every representation of a record can bring an archive, so the work that each may ask for is kept small.
constexpr std::uint64_t most_payload_entries = 256;

std::optional<Decompression> entries_objection(std::uint64_t files, std::uint64_t entries) {
  if (files > 1) return not_one_file(files);
  if (entries <= most_payload_entries) return std::nullopt;
  return undecodable_stream("the archive has more than the limit of " + std::to_string(most_payload_entries) +
                            " entries for compressed data");
}

Decompression other_coder(const std::string& kind, std::string_view found, std::string_view wanted) {
  return damaged_stream("the " + kind + " archive holds " + std::string(found) + " data, not " + std::string(wanted));
}

/// Empty for a filter, and for a coder that we do not know.
std::string_view compressing_coder_name(std::uint64_t coder) {
  switch (coder) {
    case seven_zip_coder::lzma:
    case seven_zip_coder::lzma2: return "LZMA";
    case seven_zip_coder::ppmd: return "PPMd";
    case seven_zip_coder::deflate:
    case seven_zip_coder::deflate64: return "deflate";
    case seven_zip_coder::bzip2: return "bzip2";
    default: return "";
  }
}

std::string zip_method_name(std::uint64_t method) {
  switch (method) {
    case zip_method::stored: return "uncompressed";
    case zip_method::deflate: return "deflate";
    case zip_method::bzip2: return "bzip2";
    case zip_method::ppmd: return "PPMd";
    case zip_method::lzma:
    case zip_method::xz: return "LZMA";
    default: return "method " + std::to_string(method);
  }
}

/// Nothing if the entry is compressed with `wanted` and no other algorithm, or is empty and so has no coder.
std::optional<Decompression> coder_objection(const std::set<std::uint64_t>& coders, std::string_view wanted) {
  bool found = coders.empty();
  for (const std::uint64_t coder : coders) {
    const std::string_view name = compressing_coder_name(coder);
    if (name.empty()) continue;
    if (name != wanted) return other_coder("7z", name, wanted);
    found = true;
  }
  if (found) return std::nullopt;
  return other_coder("7z", coders.contains(seven_zip_coder::copy) ? "uncompressed" : "another coder's", wanted);
}

}  // namespace

Decompression decode_seven_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output) {
  const SevenZipHeader header = read_seven_zip_header(read_from(input), input.size(), limits);
  if (header.state == SevenZipHeader::State::damaged) return damaged_stream(header.cause);
  if (header.state == SevenZipHeader::State::unreadable) return undecodable_stream(header.cause);
  if (header.entry_count == 0) return not_one_file(0);
  if (auto objection = entries_objection(header.content_count, header.entry_count)) return *objection;
  if (auto objection = coder_objection(header.coders, algorithm_name(static_cast<std::uint64_t>(algorithm)))) {
    return *objection;
  }
  if (header.encrypted) return undecodable_stream("the 7z archive is encrypted");
  if (header.codec_memory > limits.max_codec_memory) {
    return undecodable_stream(codec_memory_cause(header.codec_memory, limits));
  }
  Decompression result =
      read_with_libarchive(ArchiveKind::seven_zip, input.first(as_size(header.archive_size)), output);
  SevenZipChecksums checksums(header.unpacked_streams);
  checksums.add(output.bytes());
  if (result.state == Decompression::State::whole && checksums.any_wrong()) {
    result = damaged_stream("the checksum of the 7z entry is wrong");
  }
  // libarchive lacks some filters and skips others without a word, so the fault may be its own.
  if (result.state == Decompression::State::damaged && header.coders.size() > 1) {
    return undecodable_stream("the 7z entry has a filter, and libarchive could not decode it");
  }
  if (result.state == Decompression::State::whole) result.stream_size = header.archive_size;
  return result;
}

Decompression decode_zip(Algorithm algorithm, ByteView input, const Limits& limits, BoundedOutput& output) {
  const ZipLayout layout = read_leading_zip_layout(input);
  if (!layout.damage.empty()) return damaged_stream(layout.damage);
  if (layout.file_count == 0) return not_one_file(0);
  if (auto objection = entries_objection(layout.file_count, layout.entry_count)) return *objection;
  if (layout.encrypted) return undecodable_stream("the Zip archive is encrypted");
  const ZipEntry& entry = layout.first_file;
  if (!entry.headers_agree) return damaged_stream("the Zip entry's headers disagree on its method or checksum");
  // Writers store an empty entry whatever method they were asked for.
  const bool has_no_coder = entry.method == zip_method::stored && entry.size == 0;
  const std::string_view wanted = algorithm_name(static_cast<std::uint64_t>(algorithm));
  if (algorithm != Algorithm::zip && zip_method_name(entry.method) != wanted && !has_no_coder) {
    return other_coder("Zip", zip_method_name(entry.method), wanted);
  }
  if (layout.codec_memory > limits.max_codec_memory) {
    return undecodable_stream(codec_memory_cause(layout.codec_memory, limits));
  }
  // Without the comment, which could hide the end record from libarchive.
  Decompression result =
      read_with_libarchive(ArchiveKind::zip, input.first(as_size(layout.end_record + zip_end_record_size)), output);
  if (result.state != Decompression::State::whole) return result;
  if (output.bytes().size() != entry.size || crc32_of(output.bytes()) != entry.crc) {
    return damaged_stream("the size or the checksum of the Zip entry is wrong");
  }
  return whole_stream(layout.archive_size);
}

}  // namespace sigconform
