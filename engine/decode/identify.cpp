#include "engine/decode/identify.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/decode/data_block.h"
#include "engine/decode/headers.h"
#include "engine/decode/layout.h"
#include "engine/decode/parameters.h"

namespace sigconform {
namespace {

int bytes_that_differ(std::string_view a, std::string_view b) {
  int count = 0;
  for (std::size_t i = 0; i < a.size(); ++i) count += a[i] != b[i] ? 1 : 0;
  return count;
}

/// The first two digits are the edition; the third counts its amendments.
bool is_later_edition(std::string_view version, std::string_view latest) {
  const bool digits = std::all_of(version.begin(), version.end() - 1, [](char c) { return c >= '0' && c <= '9'; });
  return digits && version[0] == '0' && version[3] == '\0' && version.substr(0, 2) > latest.substr(0, 2);
}

bool structure_fits(ByteView bytes, Format format) {
  if (format != Format::full_2007) return is_consistent_representation(bytes, format, general_header_size);
  const Record record = decode_record({.bytes = bytes}, format, Limits{});
  return !record.cut_off && record.trailing_bytes == 0;
}

Identity identify_by_header(ByteView bytes) {
  const std::string_view identifier = as_text(bytes).substr(0, 4);
  const std::string_view version = as_text(bytes).substr(4, 4);
  for (const FormatInfo& known : all_formats) {
    if (identifier == known.identifier && version == known.version) return {known.format};
  }
  // One wrong byte can leave a header as near to one format as to another; then the structure decides.
  std::optional<Format> nearest;
  int best = -1;
  for (const FormatInfo& known : all_formats) {
    if (has_parameters(known.format)) continue;
    if (bytes_that_differ(identifier, known.identifier) + bytes_that_differ(version, known.version) != 1) continue;
    const int score = (structure_fits(bytes, known.format) ? 2 : 0) + (identifier == known.identifier ? 1 : 0);
    if (score > best) nearest = known.format;
    best = std::max(best, score);
  }
  const bool wrong_identifier = best == 2;
  for (const FormatInfo& known : all_formats) {
    if (wrong_identifier || identifier != known.identifier || !has_general_header(known.format)) continue;
    if (!is_later_edition(version, known.version)) continue;
    std::string cause = fmt::format("version {} is an edition later than {}, whose version is {}, and is not covered",
                                    version.substr(0, 3), known.standard, known.version.substr(0, 3));
    if (version == format_info(Format::full).version) {
      cause += fmt::format("; if you only copied that version from {}, check again with --format {}",
                           format_info(Format::full).standard, known.name);
    }
    return {.not_covered = cause};
  }
  return {nearest};
}

}  // namespace

Identity identify(const RecordBytes& input) {
  if (input.bytes.size() >= header_size_2007 && !starts_with_block_tag(input.bytes)) {
    Identity identity = identify_by_header(input.bytes);
    if (identity.format || !identity.not_covered.empty()) return identity;
  }
  const CompactParts parts = split_compact(input);
  if (!starts_with_block_tag(parts.block) && parts.block.size() == input.bytes.size()) return {};
  return {parts.parameters ? edition_of_parameters(*parts.parameters) : Format::compact};
}

RecordSigns record_signs(ByteView bytes) {
  RecordSigns signs;
  if (bytes.size() < general_header_size) return signs;
  const std::string_view identifier = as_text(bytes).substr(0, 4);
  signs.true_length = big_endian_at(bytes, header_size_2007, 4) == bytes.size();
  int best = -1;
  for (const FormatInfo& known : all_formats) {
    if (has_parameters(known.format)) continue;
    const int wrong_in_identifier = bytes_that_differ(upper_case(identifier), known.identifier);
    const int right = 8 - wrong_in_identifier - bytes_that_differ(as_text(bytes).substr(4, 4), known.version);
    // The 2007 edition states no length, so its structure can fit by chance.
    const bool fits = known.format == Format::full_2007
                          ? !signs.true_length && right >= 3 && structure_fits(bytes, known.format)
                          : structure_fits(bytes, known.format);
    signs.near_identifier = signs.near_identifier || wrong_in_identifier <= 1;
    signs.sound_start = signs.sound_start || (fits && known.format != Format::full_2007);
    const int score = right + (fits ? 8 : 0);
    if (score > best) signs.format = known.format;
    best = std::max(best, score);
  }
  return signs;
}

}  // namespace sigconform
