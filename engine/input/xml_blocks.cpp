#include "engine/input/xml_blocks.h"

#include <algorithm>
#include <charconv>
#include <new>
#include <pugixml.hpp>

#include "engine/input/text_forms.h"
#include "engine/input/wrapped_parts.h"

namespace sigconform {
namespace {

std::string_view local_name(pugi::xml_node element) {
  const std::string_view name = element.name();
  return name.substr(name.rfind(':') + 1);
}

pugi::xml_node child_named(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([name](pugi::xml_node child) { return local_name(child) == name; });
}

/// Only plain decimals: with a leading zero it may be hex, and with letters it is from another registry.
std::optional<std::uint64_t> decimal_in(pugi::xml_node element) {
  const std::string_view text = trim(element.text().get());
  std::uint64_t value = 0;
  const std::from_chars_result end = std::from_chars(text.data(), text.data() + text.size(), value);
  if (end.ec != std::errc() || end.ptr != text.data() + text.size() || text.starts_with('0')) return std::nullopt;
  return value;
}

/// pugixml ends a text at a reference to character 0, and lets a large number wrap round. Without their "#", such
/// references stay in the text, where they are seen to be no base64.
std::string with_bad_references_spoilt(std::string_view xml) {
  constexpr std::uint32_t last_character = 0x10FFFF;
  std::string text(xml);
  for (std::size_t at = 0; (at = text.find("&#", at)) != std::string::npos; at += 2) {
    const bool is_hex = text[at + 2] == 'x';
    std::uint32_t character = 0;
    std::from_chars(text.data() + at + (is_hex ? 3 : 2), text.data() + text.size(), character, is_hex ? 16 : 10);
    if (character == 0 || character > last_character) text[at + 1] = '?';
  }
  return text;
}

/// What a BDBInfo element says of the data blocks beside and below it.
struct XmlStatement {
  Wrapping wrapping;
  bool encrypted = false;

  void update(pugi::xml_node info) {
    if (const pugi::xml_node flag = child_named(info, "Encryption")) {
      // As pugixml's as_bool(), which does not allow for the white space that XML Schema does.
      encrypted = trim(flag.text().get()).find_first_of("1tTyY") == 0;
    }
    const pugi::xml_node format = child_named(info, "Format");
    const pugi::xml_node owner =
        format.empty() ? child_named(info, "FormatOwner") : child_named(format, "Organization");
    const pugi::xml_node type = format.empty() ? child_named(info, "FormatType") : child_named(format, "Type");
    if (owner.empty() && type.empty()) return;
    wrapping = decimal_in(owner) && decimal_in(type) ? Wrapping{decimal_in(owner), decimal_in(type)} : Wrapping{};
  }
};

class XmlBlockReader {
 public:
  explicit XmlBlockReader(std::string_view text) : text_(text) {}

  XmlContent read() {
    const auto marks = std::count(text_.begin(), text_.end(), '<') + count_attributes();
    if (static_cast<std::size_t>(marks) > max_xml_marks) {
      return {{},
              InputProblem::untestable("the XML has more than the limit of " + std::to_string(max_xml_marks) +
                                       " tags and attributes")};
    }
    std::string buffer = with_bad_references_spoilt(text_);
    pugi::xml_document document;
    // Only as a fragment does pugixml keep text outside the root. It overwrites the last byte, so that is the zero.
    const pugi::xml_parse_result parsed = document.load_buffer_inplace(
        buffer.data(), buffer.size() + 1, pugi::parse_default | pugi::parse_fragment, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (parsed.status != pugi::status_ok) {
      return {{},
              InputProblem::broken("malformed XML at line " + line_of(parsed.offset) + ": " +
                                   lower_case(parsed.description()))};
    }
    if (document.document_element().empty()) return {{}, InputProblem::broken("malformed XML: it has no element")};
    visit_children(document, {}, 0);
    const bool stray_text = !document.text().empty();
    if (stray_text && !content_.problem) {
      content_.problem = InputProblem::broken("malformed XML: there is text outside its root element");
    }
    if (content_.blocks.empty() && !content_.problem) {
      content_.problem = InputProblem::broken("it is XML without a BDB element; its root is <" +
                                              std::string(document.document_element().name()) + ">");
    }
    return std::move(content_);
  }

 private:
  std::ptrdiff_t count_attributes() const { return std::count(text_.begin(), text_.end(), '='); }

  /// Offsets must come in rising order, which keeps the counting linear.
  std::string line_of(std::ptrdiff_t offset) {
    const std::size_t end =
        std::clamp(static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0)), counted_, text_.size());
    line_ += std::count(text_.begin() + counted_, text_.begin() + end, '\n');
    counted_ = end;
    return std::to_string(line_);
  }

  /// pugixml allows it, so an open quote could swallow whole elements. Only the source tells '<' from its escape.
  bool has_markup_in_attribute(pugi::xml_node element) const {
    char quote = 0;
    for (const char c : text_.substr(std::min(static_cast<std::size_t>(element.offset_debug()), text_.size()))) {
      if (c == '<' || (c == '>' && quote == 0)) return c == '<';
      if (c == quote || (quote == 0 && (c == '"' || c == '\''))) quote = c == quote ? '\0' : c;
    }
    return false;
  }

  void visit_children(pugi::xml_node parent, XmlStatement stated, std::size_t depth) {
    stated.update(child_named(parent, "BDBInfo"));
    for (const pugi::xml_node child : parent.children()) {
      if (content_.problem) return;
      if (child.type() != pugi::node_element) continue;
      if (depth == max_xml_depth) {
        content_.problem =
            InputProblem::untestable("at line " + line_of(child.offset_debug()) +
                                     ", the XML is nested deeper than the limit of " + std::to_string(max_xml_depth));
      } else if (has_markup_in_attribute(child)) {
        content_.problem = InputProblem::broken("malformed XML at line " + line_of(child.offset_debug()) +
                                                ": an attribute holds '<', so a quote may be missing");
      } else if (local_name(child) == "SignatureSignTimeSeries") {
        add({.problem =
                 InputProblem::untestable("it is in the XML encoding of ISO/IEC 19794-7, which is not covered")});
      } else if (local_name(child) == "BDB") {
        visit_block(child, stated, depth);
      } else {
        visit_children(child, stated, depth + 1);
      }
    }
  }

  void visit_block(pugi::xml_node element, const XmlStatement& stated, std::size_t depth) {
    const std::string place = "the BDB element at line " + line_of(element.offset_debug());
    std::string encoded;
    for (const pugi::xml_node child : element.children()) encoded += child.value();
    const std::size_t before = content_.blocks.size();
    if (!trim(encoded).empty()) add(decoded_block(encoded, stated, place));
    visit_children(element, stated, depth + 1);
    if (content_.blocks.size() == before && !content_.problem) {
      add({.problem = InputProblem::broken(place + " holds no data")});
    }
  }

  static XmlBlock decoded_block(const std::string& encoded, const XmlStatement& stated, const std::string& place) {
    if (stated.encrypted) return {.problem = InputProblem::untestable(place + " is encrypted")};
    DecodedText decoded = decode_base64(encoded);
    if (decoded.fault.empty()) return {std::move(decoded.bytes), stated.wrapping};
    const bool has_entity = encoded.find('&') != std::string::npos;
    return {.problem = InputProblem::broken("counting within " + place + ", " + decoded.fault +
                                            (has_entity ? "; entities are not expanded" : ""))};
  }

  void add(XmlBlock block) {
    if (content_.blocks.size() == max_wrapped_parts) {
      content_.problem = too_many_parts();
    } else {
      content_.blocks.push_back(std::move(block));
    }
  }

  std::string_view text_;
  XmlContent content_;
  std::size_t counted_ = 0;
  std::ptrdiff_t line_ = 1;
};

}  // namespace

bool looks_like_xml(std::string_view text) { return trim(text).starts_with('<'); }

XmlContent read_xml_blocks(std::string_view text) { return XmlBlockReader(text).read(); }

}  // namespace sigconform
