#include "engine/input/record_likeness.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include <cstdlib>
#include <numeric>

#include "engine/base/text.h"
#include "engine/decode/data_block.h"
#include "engine/decode/headers.h"
#include "engine/decode/identify.h"
#include "engine/decode/layout.h"
#include "engine/input/text_forms.h"

namespace sigconform {
namespace {

constexpr std::size_t longest_digest = 64;

/// Whether `test` holds for any format that has an identifier, which it gets with the version behind it.
template <typename Test>
bool for_any_header(Test test) {
  return std::ranges::any_of(all_formats, [&](const FormatInfo& known) {
    return !has_parameters(known.format) && test(std::string(known.identifier).append(known.version), known.format);
  });
}

std::string without_zeros(std::string text) {
  std::erase(text, '\0');
  return text;
}

/// In samples, each byte is near to the one of the sample before. In a digest they are 85 apart on average.
bool is_smooth(ByteView bytes) {
  constexpr std::size_t widest_sample = 32;
  constexpr std::size_t greatest_mean_step = 32;
  bytes = bytes.first(std::min(bytes.size(), 16 * widest_sample));
  for (std::size_t stride = 1; stride <= std::min(widest_sample, bytes.size() / 4); ++stride) {
    std::size_t steps = 0;
    for (std::size_t i = stride; i < bytes.size(); ++i)
      steps += static_cast<std::size_t>(std::abs(bytes[i] - bytes[i - stride]));
    if (steps < greatest_mean_step * (bytes.size() - stride)) return true;
  }
  return false;
}

/// A compact record whose block has a wrong tag: whole parameters stand before it, or its length is true.
bool has_lost_block_tag(ByteView bytes) {
  const TlvHeader first = read_tlv_header(bytes, 0);
  if (!first.length.is_read() || first.declared_end() > bytes.size()) return false;
  if (first.declared_end() == bytes.size()) return (bytes[0] == 0x5F || bytes[0] == 0x7F) && is_smooth(bytes);
  if (bytes[0] != 0xB1) return false;
  std::size_t at = first.content_offset();
  while (at < first.declared_end() && (bytes[at] & 0xF8U) == 0x80) at = read_tlv_header(bytes, at).declared_end();
  return at == first.declared_end() && at != first.content_offset();
}

/// Whether a representation that agrees with its own length starts where a header ends, or what is left of one.
bool starts_with_representation(ByteView bytes) {
  return for_any_header([&](const std::string& /*header*/, Format format) {
    for (std::size_t at = 0; has_general_header(format) && at <= general_header_size && at < bytes.size(); ++at) {
      if (is_consistent_representation(bytes, format, at)) return true;
    }
    return false;
  });
}

/// Symbols at the start of the word may be lost, or belong to something else, so each way to group them is tried.
bool encodes_record(std::string_view word) {
  constexpr std::size_t symbols_in_a_group = 4;
  constexpr std::size_t longest_read = std::size_t{1} << 18U;
  for (std::size_t skipped = 0; skipped < symbols_in_a_group; ++skipped) {
    std::string_view symbols = word.substr(skipped, longest_read);
    symbols.remove_suffix(symbols.size() % symbols_in_a_group);
    for (const Bytes& bytes : {decode_hex(symbols).bytes, decode_base64(symbols).bytes}) {
      if (has_near_header(bytes) || starts_with_representation(bytes)) return true;
      if (starts_with(bytes, "{\"") && quotes_record(bytes)) return true;  // as in a JSON Web Token
    }
  }
  return false;
}

std::string digits_of(std::uint64_t number, std::size_t count, std::string_view alphabet) {
  std::string digits(count, ' ');
  for (std::size_t i = count; i-- > 0; number /= alphabet.size())
    digits[i] = alphabet[as_size(number % alphabet.size())];
  return digits;
}

/// How the headers look as they are, and in encodings that we do not read: with escapes, as decimal numbers, in base32
/// and in Ascii85.
std::vector<std::string> spellings_of_headers() {
  std::string ascii85(85, ' ');
  std::iota(ascii85.begin(), ascii85.end(), '!');
  std::vector<std::string> spellings;
  for (const FormatInfo& known : all_formats) {
    if (has_parameters(known.format)) continue;
    const std::string header = std::string(known.identifier).append(known.version);
    const auto number = [&](std::size_t at, std::size_t size) {
      return big_endian_at(as_bytes(header), at, size).value_or(0);
    };
    // Without the terminators, the zero that starts the record length tells it from text.
    spellings.insert(spellings.end(), {header, without_zeros(header) + '\0',
                                       digits_of(number(0, 5), 8, "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"),
                                       digits_of(number(0, 4), 5, ascii85) + digits_of(number(4, 4), 5, ascii85)});
    for (const char* zero : {"%00", "=00"})
      spellings.push_back(fmt::format("{}", fmt::join(split(std::string_view(header).substr(0, 7), '\0'), zero)));
    for (const char* gap : {",", ", ", " "}) spellings.push_back(fmt::format("{}", fmt::join(as_bytes(header), gap)));
  }
  return spellings;
}

}  // namespace

bool has_near_header(ByteView bytes) {
  const std::string start = upper_case(as_text(bytes).substr(0, 2 * header_size_2007));
  return for_any_header([&](std::string header, Format /*format*/) {
    if (without_zeros(start).find(without_zeros(header)) != std::string::npos) return true;
    for (const char c : start.substr(0, header_size_2007)) {
      if (const std::size_t at = header.find(c); at != std::string::npos) header.erase(at, 1);
    }
    return header.size() <= 1;
  });
}

bool starts_like_record(ByteView bytes) {
  constexpr std::size_t letters = 3;
  const std::string start = upper_case(as_text(bytes).substr(0, header_size_2007));
  const RecordSigns signs = record_signs(bytes);
  const bool is_long = bytes.size() > longest_digest;
  if (has_near_header(bytes) || has_lost_block_tag(bytes)) return true;
  if (is_long && signs.near_identifier && (signs.true_length || bytes[letters] == 0)) return true;
  return starts_with_representation(bytes) || for_any_header([&](const std::string& header, Format /*format*/) {
           return is_long ? start.starts_with(header.substr(0, letters))
                          : start.size() > 4 && header.starts_with(start);
         });
}

bool is_like_compact_record(ByteView bytes) {
  constexpr std::size_t shortest_telling = 16;
  const ByteView block = split_compact({bytes}).block;
  if (!starts_with_block_tag(block)) return false;
  const TlvHeader header = read_tlv_header(block, 0);
  const std::size_t end = header.length.is_read() ? header.declared_end() : 0;
  if (block.size() != bytes.size() || end == block.size()) return true;
  if (block.size() > longest_digest && end > block.size() / 2 && end < 2 * block.size()) return true;
  return block.size() >= shortest_telling && is_smooth(block.subspan(2));
}

bool quotes_record(ByteView bytes) {
  constexpr std::size_t least_quoted = 48;  // a manual may quote the start alone
  const std::string_view text = as_text(bytes);
  const std::string_view starts = text.substr(0, text.size() - std::min(text.size(), least_quoted / 2));
  static const std::vector<std::string> spellings = spellings_of_headers();
  for (const std::string& spelling : spellings) {
    if (starts.find(spelling) != std::string_view::npos) return true;
  }
  for (std::size_t end = 0, start = 0; end <= text.size(); ++end) {
    if (end < text.size() && is_base64_symbol(text[end])) continue;
    if (end - start >= least_quoted && encodes_record(text.substr(start, end - start))) return true;
    start = end + 1;
  }
  return false;
}

}  // namespace sigconform
