#include "engine/input/unwrap.h"

#include "engine/input/archive_type.h"
#include "engine/input/archive_walk.h"
#include "engine/input/cbeff.h"
#include "engine/input/foreign_content.h"
#include "engine/input/hand_over.h"
#include "engine/input/json_blocks.h"
#include "engine/input/text_forms.h"
#include "engine/input/wrapped_parts.h"
#include "engine/input/wrapper_walk.h"
#include "engine/input/xml_blocks.h"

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
      ++search_.skipped.excluded;
    } else if (!has_header && is_cbeff(bytes_)) {
      if (search_.may_go_deeper(place_)) walk_cbeff(search_, bytes_, place_);
    } else if (has_header || (identity.format && !is_text_by_chance(bytes_))) {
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
    if (const std::optional<std::string> sealed = describe_unopenable(bytes_); sealed && !search_.options.format) {
      search_.report(place_, InputProblem::untestable(*sealed));
    } else if (const std::optional<std::string> marked = describe_marked(bytes_)) {
      give_up(*marked);
    } else if (std::optional<std::string> text = plain_text(bytes_)) {
      open_text(std::move(*text));
    } else if (const RecordSigns signs = record_signs(bytes_); signs.any()) {
      hand_over(search_, record_bytes(), {signs.format}, place_, why_damaged_record(signs));
    } else if (const UnknownWrapper wrapper = search_unknown_wrapper(bytes_);
               !wrapper.records.empty() || wrapper.problem) {
      walk_unknown_wrapper(search_, wrapper, place_);
    } else {
      give_up(describe_unknown(bytes_, false));
    }
  }

  void open_text(std::string text) {
    if (const std::optional<std::string> known = describe_known_text(text)) {
      give_up(*known);
    } else if (const bool is_xml = looks_like_xml(text); is_xml || looks_like_json(text)) {
      if (search_.may_go_deeper(place_)) open_document(is_xml, std::move(text));
    } else if (const std::optional<DecodedText> decoded = decode_text_form(text)) {
      std::string().swap(text);
      open_decoded(*decoded);
    } else {
      give_up(describe_unknown(bytes_, true));
    }
  }

  void open_document(bool is_xml, std::string text) {
    const std::size_t size = text.size();
    text = forced_to_utf8(text);
    DocumentContent content = is_xml ? read_xml_blocks(text) : read_json_blocks(text);
    // In some code pages, half of a character can be a backslash or a bracket.
    if (content.problem && text.size() != size) content.problem->cause += "; the text is not UTF-8, which may be why";
    std::string().swap(text);
    walk_document(search_, is_xml ? "XML" : "JSON", content, bytes_, place_);
  }

  void open_decoded(const DecodedText& decoded) {
    if (!decoded.fault.empty()) {
      search_.report_foreign(place_, InputProblem::broken(decoded.fault), bytes_);
    } else if (search_.may_go_deeper(place_)) {
      search_.log(place_, [&] {
        return std::string(decoded.form) + " text that gives " + count_of(decoded.bytes.size(), "byte");
      });
      search_.skipped.bytes.in_known_wrappers += unexamined_in_value(decoded.passed_over);
      unwrap(search_, decoded.bytes, place_.inside(decoded.form));
    }
  }

  /// For what no wrapper claims.
  void give_up(const std::string& description) {
    if (search_.options.format && !bytes_.empty() && !place_.is_attachment) {
      hand_over(search_, record_bytes(), {}, place_, {});
      return;
    }
    const std::string layer =
        place_.decoded_from.empty() ? "" : "decoded from " + std::string(place_.decoded_from) + ", ";
    search_.report_foreign(place_, InputProblem::broken(layer + description), bytes_);
  }

  Search& search_;
  ByteView bytes_;
  const InputPlace& place_;
};

}  // namespace

void unwrap(Search& search, ByteView bytes, const InputPlace& place) { Unwrapper(search, bytes, place).run(); }

}  // namespace sigconform
