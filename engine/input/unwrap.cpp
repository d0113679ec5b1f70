#include <algorithm>
#include <array>

#include "engine/base/unread_formats.h"
#include "engine/input/cbeff.h"
#include "engine/input/document.h"
#include "engine/input/foreign_content.h"
#include "engine/input/record_likeness.h"
#include "engine/input/search.h"
#include "engine/input/text_forms.h"

namespace sigconform {
namespace {

/// The tag 5F2E reads "_.", so text can begin with it. A true length, or a zero byte, says that it is a block.
bool is_text_by_chance(ByteView bytes) {
  if (!starts_with(bytes, "_.") || bytes.size() < 4 || bytes[2] >= 0x80 || bytes[2] + 3U == bytes.size()) return false;
  const std::optional<std::string> text = plain_text(bytes);
  return text && valid_utf8(*text) == *text;
}

std::string_view why_identified(ByteView bytes, const Identity& identity) {
  if (!identity.has_header()) return "by its tag, and the edition by its parameters";
  const FormatInfo& format = format_info(identity.format.value_or(Format::full));
  const bool exact = starts_with(bytes, format.identifier) && starts_with(bytes.subspan(4), format.version);
  return exact ? "by its identifier and version" : "by its identifier and version, of which one byte is wrong";
}

std::string_view why_damaged_record(const RecordSigns& signs) {
  if (signs.near_identifier) return "as its identifier is nearly right";
  return signs.true_length ? "as its record length is true" : "as its first representation agrees with its own length";
}

/// For broken hex or base64: whether its start, at least, is a record's.
bool starts_with_encoded_record(std::string_view text) {
  constexpr std::size_t telling_size = 12;
  text = trim(text);
  if (text.starts_with("data:")) text.remove_prefix(text.find(',') + 1);
  return has_near_header(decode_base64(text.substr(0, telling_size)).bytes) ||
         has_near_header(decode_hex(text.substr(0, 2 * telling_size)).bytes);
}

class Unwrapper {
 public:
  Unwrapper(Search& search, ByteView bytes, const InputPlace& place) : search_(search), bytes_(bytes), place_(place) {}

  void run() {
    const Identity identity = identify(record_bytes());
    const bool has_header = identity.has_header();
    if (!has_header && is_last_zip_volume(bytes_)) return search_.report(place_, InputProblem::volume());
    if (const std::optional<ArchiveType> kind = has_header ? std::nullopt : archive_type(bytes_)) {
      walk_archive(search_, ArchiveSource(bytes_), *kind, place_);
    } else if (place_.inclusion == Inclusion::members_only) {
      search_.pass_over(place_, Fate::excluded, bytes_.size());
    } else if (!has_header && is_cbeff(bytes_) && (!search_.peeked || !read_cbeff(bytes_, {}).blocks.empty())) {
      if (search_.open_wrapper(place_, bytes_.size())) walk_cbeff(search_, bytes_, place_);
    } else if (has_header ||
               (identity.format && !is_text_by_chance(bytes_) && (!search_.peeked || is_like_compact_record(bytes_)))) {
      hand_over(search_, record_bytes(), identity, place_, why_identified(bytes_, identity));
    } else if (place_.is_volume) {
      search_.report(place_, InputProblem::volume());
    } else {
      open_other();
    }
  }

 private:
  RecordBytes record_bytes() const { return with_known_parameters(search_, bytes_, place_); }

  void open_other() {
    // Among many digests, or with a format that the user insists on, a short mark may be chance.
    const std::size_t least_mark = search_.peeked || search_.options.format ? 4 : 0;
    if (const std::optional<InputProblem> sealed = describe_unopenable(bytes_, least_mark)) {
      search_.report(place_, *sealed);
    } else if (const std::optional<InputProblem> marked = describe_marked(bytes_)) {
      give_up(*marked);
    } else if (place_.decoded_from == "zlib" && starts_with(bytes_, "blob ")) {
      give_up(InputProblem::broken("it looks like a former version of a file, as Git keeps them"));
    } else if (std::optional<std::string> text = plain_text(bytes_)) {
      open_text(std::move(*text));
    } else if (search_.peeked) {
      if (starts_like_record(bytes_) || quotes_record(bytes_) || has_packed_record()) return search_.answer({});
      walk_unknown_wrapper(search_, bytes_, place_);
    } else if (const RecordSigns signs = record_signs(bytes_); signs.any()) {
      hand_over(search_, record_bytes(), {signs.format}, place_, why_damaged_record(signs));
    } else if (!walk_unknown_wrapper(search_, bytes_, place_) && !is_unread_format()) {
      give_up(describe_unknown(bytes_, std::nullopt));
    }
  }

  void open_text(std::string text) {
    if (search_.peeked && quotes_record(as_bytes(text))) return search_.answer({});
    if (!search_.peeked && is_unread_format()) return;
    if (const std::optional<InputProblem> known = describe_known_text(text)) {
      give_up(*known);
    } else if (looks_like_xml(text) || looks_like_json(text)) {
      if (search_.open_wrapper(place_, bytes_.size())) walk_document(search_, std::move(text), bytes_, place_);
    } else if (const std::optional<DecodedText> decoded = decode_text_form(text); !decoded) {
      if (!search_.peeked) give_up(describe_unknown(bytes_, text));
    } else if (decoded->fault.empty()) {
      std::string().swap(text);
      open_decoded(*decoded);
    } else if (search_.peeked && starts_with_encoded_record(text)) {
      search_.answer({});
    } else {
      search_.report_foreign(place_, InputProblem::broken(decoded->fault), bytes_);
    }
  }

  void open_decoded(const DecodedText& decoded) {
    if (!search_.open_wrapper(place_, bytes_.size())) return;
    search_.log(place_, [&] {
      return std::string(decoded.form) + " text that gives " + count_of(decoded.bytes.size(), "byte");
    });
    unwrap(search_, decoded.bytes, place_.inside(decoded.form));
    if (is_short_value(decoded.around.size())) return;
    search_.unwrap_or_pass_over(as_bytes(decoded.around), place_.inside({}), Fate::attachment);
  }

  /// Behind some other bytes, where no record is taken from. A peek must not miss it, though.
  bool has_packed_record() {
    return std::ranges::any_of(
        std::array{"\x1F\x8B\x08", "PK\3\4", "BZh", "\3757zXZ", "7z\xBC\xAF", "\x28\xB5\x2F\xFD"},
        [this](const char* mark) {
          const ByteView rest = bytes_.subspan(std::min(as_text(bytes_).find(mark, 1), bytes_.size()));
          return archive_type(rest) && search_.peek(rest, place_) == Holding::record;
        });
  }

  /// Gives up on the bytes if they are.
  bool is_unread_format() {
    const std::optional<std::string> description = describe_unread_format(bytes_);
    if (description) give_up(InputProblem::broken(*description));
    return description.has_value();
  }

  /// For what no wrapper claims.
  void give_up(InputProblem problem) {
    if (search_.options.format && !bytes_.empty() && !search_.peeked) {
      return hand_over(search_, record_bytes(), {}, place_, {});
    }
    if (!place_.decoded_from.empty())
      problem.cause.insert(0, "decoded from " + std::string(place_.decoded_from) + ", ");
    search_.report_foreign(place_, problem, bytes_);
  }

  Search& search_;
  ByteView bytes_;
  const InputPlace& place_;
};

}  // namespace

void unwrap(Search& search, ByteView bytes, const InputPlace& place) {
  const std::uint64_t before = search.outcomes();
  Unwrapper(search, bytes, place).run();
  // Whatever the reader of a wrapper does, the bytes cannot leave without a verdict.
  if (search.came_to_nothing(place, before)) {
    search.report_foreign(place, InputProblem::broken("no record was found in it"), bytes);
  }
}

}  // namespace sigconform
