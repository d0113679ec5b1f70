#include "engine/input/xml_blocks.h"

#include <charconv>

#include "engine/input/biometric_types.h"
#include "engine/input/text_forms.h"
#include "engine/input/wrapped_parts.h"
#include "engine/input/xml_tree.h"

namespace sigconform {
namespace {

/// Only plain decimals: with a leading zero it may be hex, and with letters it is from another registry.
std::optional<std::uint64_t> decimal_in(const XmlNode& element) {
  const std::string_view text = trim(element.text);
  std::uint64_t value = 0;
  const std::from_chars_result end = std::from_chars(text.data(), text.data() + text.size(), value);
  if (end.ec != std::errc() || end.ptr != text.data() + text.size() || text.starts_with('0')) return std::nullopt;
  return value;
}

/// What a BDBInfo element says of the data blocks beside and below it.
struct XmlStatement {
  Wrapping wrapping;
  bool encrypted = false;

  void update(const XmlNode& info) {
    if (const XmlNode& flag = info.child("Encryption"); flag.whole)
      encrypted = trim(flag.text).find_first_of("1tTyY") == 0;
    if (const XmlNode& names = info.child("Type"); names.whole) wrapping.names_signature = names_signature(names.text);
    const XmlNode& format = info.child("Format");
    const XmlNode& owner = format.whole ? format.child("Organization") : info.child("FormatOwner");
    const XmlNode& type = format.whole ? format.child("Type") : info.child("FormatType");
    if (!owner.whole && !type.whole) return;
    wrapping.cbeff_owner = decimal_in(owner);
    // A type's number means something only with its owner's.
    wrapping.cbeff_type = wrapping.cbeff_owner ? decimal_in(type) : std::nullopt;
  }
};

class XmlBlockReader {
 public:
  DocumentContent read(const XmlTree& tree) {
    content_.unexamined_bytes = tree.unexamined_bytes;
    const XmlNode& document = tree.nodes.front();
    visit_children(document, {});
    if (tree.problem) content_.problem = tree.problem;
    if (content_.blocks.empty() && !content_.problem) {
      content_.problem = InputProblem::broken("it is XML without a BDB element; its root is <" +
                                              document.children.front()->name + ">");
    }
    return std::move(content_);
  }

 private:
  void visit_children(const XmlNode& parent, XmlStatement stated) {
    stated.update(parent.child("BDBInfo"));
    for (const XmlNode* child : parent.children) {
      if (content_.problem) return;
      if (child->name == "SignatureSignTimeSeries") {
        add({.problem =
                 InputProblem::untestable("it is in the XML encoding of ISO/IEC 19794-7, which is not covered")});
      } else if (child->name == "BDB" && child->whole) {
        visit_block(*child, stated);
      } else {
        content_.unexamined_bytes += unexamined_in_value(trim(child->text).size());
        visit_children(*child, stated);
      }
    }
  }

  void visit_block(const XmlNode& element, const XmlStatement& stated) {
    const std::string place = "the BDB element at line " + std::to_string(element.line);
    const std::size_t before = content_.blocks.size();
    if (!trim(element.text).empty()) add(decoded_block(element.text, stated, place));
    visit_children(element, stated);
    if (content_.blocks.size() == before && !content_.problem) {
      add({.wrapping = stated.wrapping, .problem = InputProblem::broken(place + " holds no data")});
    }
  }

  static DocumentBlock decoded_block(const std::string& encoded, const XmlStatement& stated, const std::string& place) {
    DecodedText decoded = decode_base64(encoded);
    DocumentBlock block{std::move(decoded.bytes), stated.wrapping};
    if (stated.encrypted) {
      block.problem = InputProblem::untestable(place + " is encrypted");
    } else if (!decoded.fault.empty()) {
      block = {.problem = InputProblem::broken("counting within " + place + ", " + decoded.fault)};
    }
    return block;
  }

  void add(DocumentBlock block) {
    if (content_.blocks.size() == max_wrapped_parts) {
      content_.problem = too_many_parts();
    } else {
      content_.blocks.push_back(std::move(block));
    }
  }

  DocumentContent content_;
};

}  // namespace

bool looks_like_xml(std::string_view text) { return trim(text).starts_with('<'); }

DocumentContent read_xml_blocks(std::string_view text) {
  // Editors and string literals leave blank lines before the declaration. They can hide nothing.
  const std::size_t start = trim(text).starts_with("<?xml") ? text.find('<') : 0;
  return XmlBlockReader().read(parse_xml(text.substr(start)));
}

}  // namespace sigconform
