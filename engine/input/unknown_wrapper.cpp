#include "engine/input/unknown_wrapper.h"

#include <algorithm>

#include "engine/codecs/zip_layout.h"
#include "engine/decode/headers.h"
#include "engine/decode/layout.h"
#include "engine/decode/tlv.h"
#include "engine/input/foreign_content.h"

namespace sigconform {
namespace {

/// Whether the bytes start with the mark, but for one byte at most.
bool nearly_starts_with(ByteView bytes, std::string_view mark) {
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < mark.size(); ++i) wrong += as_text(bytes)[i] != mark[i] ? 1 : 0;
  return wrong <= 1;
}

bool has_archive_marks(ByteView bytes, std::size_t record_offset) {
  using namespace std::string_view_literals;
  constexpr std::size_t tar_block = 512;
  constexpr std::size_t longest_member_header = 4096;
  const std::string_view header =
      as_text(bytes.first(record_offset).last(std::min(record_offset, longest_member_header)));
  const auto tail = [&](std::size_t size) { return as_text(bytes.last(std::min(bytes.size(), size))); };
  for (const std::string_view mark : {"PK\3\4"sv, "ustar\0"sv, "ustar  \0"sv}) {
    if (header.find(mark) != std::string_view::npos) return true;
  }
  for (const std::string_view mark :
       {"PK\3\4"sv, "7z\xBC\xAF"sv, "\3757zXZ"sv, "\x28\xB5\x2F\xFD"sv, "\x1F\x8B\x08"sv, "070701"sv}) {
    if (nearly_starts_with(bytes, mark)) return true;
  }
  return tail(zip_end_record_size).starts_with("PK\5\6") ||
         (record_offset % tar_block == 0 && bytes.size() % tar_block == 0 &&
          tail(2 * tar_block).find_first_not_of('\0') == std::string_view::npos);
}

/// The next place that has some format's identifier, or its version 4 bytes further on.
std::size_t next_candidate(ByteView bytes, std::size_t from) {
  for (; from + header_size_2007 <= bytes.size(); ++from) {
    if (bytes[from + 3] != 0 && bytes[from + 7] != 0) continue;
    const std::string_view head = as_text(bytes).substr(from, header_size_2007);
    for (const FormatInfo& known : all_formats) {
      if (has_parameters(known.format) || (head[0] != known.identifier[0] && head[4] != known.version[0])) continue;
      if (head.starts_with(known.identifier) || head.ends_with(known.version)) return from;
    }
  }
  return bytes.size();
}

/// A wrapper may quote an identifier, so a record whose start is not exact must show its structure too.
Identity identify_embedded(ByteView bytes) {
  for (const FormatInfo& known : all_formats) {
    if (!has_parameters(known.format) && starts_with(bytes, known.identifier) &&
        starts_with(bytes.subspan(known.identifier.size()), known.version)) {
      return {known.format};
    }
  }
  if (describe_marked(bytes)) return {};
  if (Identity identity = identify({bytes.first(header_size_2007)}); !identity.not_covered.empty()) return identity;
  const std::size_t stated_length = as_size(big_endian_at(bytes, header_size_2007, 4).value_or(0));
  const RecordSigns signs = record_signs(bytes.first(std::min(bytes.size(), stated_length)));
  if (signs.sound_start) return {signs.format};
  for (const FormatInfo& known : all_formats) {
    if (known.framing != Framing::single_header) continue;
    const bool nearly = nearly_starts_with(bytes, std::string(known.identifier).append(known.version));
    if (nearly && structural_end(bytes, known.format).sample_size != 0) return {known.format};
  }
  return {};
}

/// Whether the last bytes of a header hold the size: in 4 bytes, or in 2 at its very end, in either byte order.
bool states_size(ByteView header, std::size_t size) {
  constexpr std::size_t reach = 16;
  const auto holds = [&](std::size_t back, std::size_t width) {
    return back <= header.size() && (big_endian_at(header, header.size() - back, width) == size ||
                                     little_endian_at(header, header.size() - back, width) == size);
  };
  for (std::size_t back = 4; back <= reach; ++back) {
    if (holds(back, 4)) return true;
  }
  return holds(2, 2);
}

class WrapperSearch {
 public:
  explicit WrapperSearch(ByteView bytes) : bytes_(bytes) { found_.unexamined_bytes = bytes.size(); }

  UnknownWrapper run() {
    std::size_t candidates = 0;
    for (std::size_t at = next_candidate(bytes_, 1); at < bytes_.size(); at = next_candidate(bytes_, at)) {
      if (++candidates > max_wrapped_parts) {
        found_.problem = InputProblem::too_many_parts();
        break;
      }
      Identity identity = identify_embedded(bytes_.subspan(at));
      if (!identity.has_header()) {
        ++at;
      } else if (found_.records.empty() && has_archive_marks(bytes_, at)) {
        return {};
      } else {
        at = add(at, std::move(identity));
      }
    }
    check_last_end(bytes_.size());
    return std::move(found_);
  }

 private:
  /// Returns where the record ends.
  std::size_t add(std::size_t offset, Identity identity) {
    check_last_end(offset);
    const ByteView rest = bytes_.subspan(offset);
    // Of a later edition we know only the record length.
    const std::size_t stated = as_size(big_endian_at(rest, header_size_2007, 4).value_or(0));
    const RecordEnd end =
        identity.format ? structural_end(rest, *identity.format)
                        : RecordEnd{stated > header_size_2007 && stated <= rest.size() ? stated : header_size_2007};

    found_.records.push_back({offset, {rest.first(end.offset)}, std::move(identity)});
    found_.unexamined_bytes -= end.offset;
    const bool confirmed = states_size(bytes_.subspan(last_end_, offset - last_end_), end.offset);
    unconfirmed_sample_size_ = confirmed ? 0 : end.sample_size;
    return last_end_ = offset + end.offset;
  }

  void check_last_end(std::size_t next_start) {
    if (unconfirmed_sample_size_ != 0 && next_start - last_end_ >= unconfirmed_sample_size_) {
      found_.records.back().content.end_in_doubt = true;
    }
  }

  ByteView bytes_;

  UnknownWrapper found_;
  std::size_t last_end_ = 0;
  std::size_t unconfirmed_sample_size_ = 0;  ///< of the last record, if only its number of samples says where it ends
};

}  // namespace

std::vector<ByteView> der_values(ByteView bytes) {
  constexpr std::uint8_t sequence = 0x30;
  constexpr std::uint8_t octet_string = 0x04;
  if (bytes.empty() || (bytes[0] != sequence && bytes[0] != octet_string)) return {};
  std::vector<ByteView> values;
  for (std::size_t at = 0; at < bytes.size();) {
    const TlvHeader object = read_tlv_header(bytes, at);
    const bool is_indefinite = object.encoded_length.is_read() && object.encoded_length.value == 0x80;
    const std::size_t end = is_indefinite ? bytes.size() : object.declared_end();
    const bool fits =
        (is_indefinite || object.length.is_read()) && (at == 0 ? end == bytes.size() : end <= bytes.size());
    if (!fits || values.size() == max_wrapped_parts) return {};
    // An application's object, such as a data block or a template, is known only by its tag.
    const bool keeps_tag = bytes[at] >> 6U == 1;
    const bool is_constructed = (bytes[at] & 0x20U) != 0 && !keeps_tag;
    const std::size_t start = keeps_tag ? at : object.content_offset();
    if (!is_constructed && start != end) values.push_back(bytes.first(end).subspan(start));
    at = is_constructed ? start : end;
  }
  return values;
}

UnknownWrapper search_unknown_wrapper(ByteView bytes) { return WrapperSearch(bytes).run(); }

}  // namespace sigconform
