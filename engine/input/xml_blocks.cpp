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

/// What a BDBInfo element says of the data blocks beside and below it.
struct XmlStatement {
  Wrapping wrapping;
  bool encrypted = false;

  void update(pugi::xml_node info) {
    if (const pugi::xml_node flag = child_named(info, "Encryption")) encrypted = flag.text().as_bool();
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
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (parsed.status != pugi::status_ok) {
      return {{},
              InputProblem::broken("malformed XML at line " + line_of(parsed.offset) + ": " +
                                   lower_case(parsed.description()))};
    }
    visit_children(document, {}, 0);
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

  void visit_children(pugi::xml_node parent, XmlStatement stated, std::size_t depth) {
    stated.update(child_named(parent, "BDBInfo"));
    for (const pugi::xml_node child : parent.children()) {
      if (content_.problem) return;
      if (child.type() != pugi::node_element) continue;
      if (depth == max_xml_depth) {
        content_.problem =
            InputProblem::untestable("at line " + line_of(child.offset_debug()) +
                                     ", the XML is nested deeper than the limit of " + std::to_string(max_xml_depth));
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
