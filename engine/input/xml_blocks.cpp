
#include <charconv>
#include <memory>
#include <unordered_map>

#include "engine/input/biometric_types.h"
#include "engine/input/document.h"
#include "engine/input/text_forms.h"
#include "engine/input/xml_tree.h"

namespace sigconform {
namespace {

/// Decimal, or hex after 0x. With a leading zero alone it may be either, and is left unread.
std::optional<std::uint64_t> number_in(const XmlNode& element) {
  std::string_view text = trim(element.text);
  const bool is_hex = text.starts_with("0x") || text.starts_with("0X");
  if (!is_hex && text.starts_with('0')) return std::nullopt;
  if (is_hex) text.remove_prefix(2);
  std::uint64_t value = 0;
  const std::from_chars_result end = std::from_chars(text.data(), text.data() + text.size(), value, is_hex ? 16 : 10);
  return end.ec == std::errc() && end.ptr == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

/// Nothing for a name that is not ISO's: we do not know that owner's number, nor what its types mean.
std::optional<std::uint64_t> owner_in(const XmlNode& element) {
  std::string letters = lower_case(element.text);
  std::erase_if(letters, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
  const bool is_iso = letters == "iso" || letters == "isoiec" || letters.find("sc37") != std::string::npos;
  return is_iso ? iso_format_owner : number_in(element);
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
    wrapping.cbeff_owner = owner_in(owner);
    // A type's number means something only with its owner's.
    wrapping.cbeff_type = wrapping.cbeff_owner ? number_in(type) : std::nullopt;
  }
};

class XmlReader {
 public:
  explicit XmlReader(const ValueVisitor& visit) : visit_(visit) {}

  void read(const XmlTree& tree) {
    visit_children(tree.nodes.front(), {});
    for (const std::string& remark : tree.remarks) visit_({DocumentValue::Kind::remark, as_bytes(trim(remark)), path_});
  }

 private:
  // Each of these returns whether it met anything to judge.

  bool visit_children(const XmlNode& parent, XmlStatement stated) {
    stated.update(parent.child("BDBInfo"));
    struct Namesakes {
      std::size_t all = 0;
      std::size_t seen = 0;
    };
    std::unordered_map<std::string_view, Namesakes> by_name;
    for (const XmlNode* child : parent.children) ++by_name[child->name].all;
    bool holds = false;
    for (const XmlNode* child : parent.children) {
      Namesakes& namesakes = by_name[child->name];
      path_.enter(namesakes.all == 1 ? child->name : child->name + "[" + std::to_string(++namesakes.seen) + "]");
      holds = visit(*child, stated) || holds;
      path_.leave();
    }
    return holds;
  }

  bool visit(const XmlNode& node, const XmlStatement& stated) {
    if (node.name == "SignatureSignTimeSeries") {
      return refuse(InputProblem::untestable("it is in the XML encoding of ISO/IEC 19794-7, which is not covered"));
    }
    if ((node.name == "BDB" || node.name == "bdb") && node.whole) return visit_block(node, stated);
    const std::string_view text = trim(node.text);
    const bool has_value = node.whole && (!text.empty() || node.children.empty());
    const bool holds =
        has_value && visit_({DocumentValue::Kind::text, as_bytes(text), path_, node.name, stated.wrapping});
    return visit_children(node, stated) || holds;
  }

  bool visit_block(const XmlNode& element, const XmlStatement& stated) {
    const std::string place = "the BDB element at line " + std::to_string(element.line);
    if (trim(element.text).empty()) {
      return visit_children(element, stated) || refuse(InputProblem::broken(place + " holds no data"), stated.wrapping);
    }
    std::optional<DecodedText> decoded = decode_text_form(element.text);
    if (!decoded || (decoded->form == "hex" && !decoded->fault.empty())) decoded = decode_base64(element.text);
    DocumentValue block{DocumentValue::Kind::block, decoded->bytes, path_, element.name, stated.wrapping};
    if (stated.encrypted) {
      block.problem = InputProblem::untestable(place + " is encrypted");
    } else if (!decoded->fault.empty()) {
      block.stated = {};
      block.problem = InputProblem::broken("counting within " + place + ", " + decoded->fault);
    }
    visit_(block);
    visit_children(element, stated);
    return true;
  }

  bool refuse(InputProblem problem, const Wrapping& stated = {}) {
    visit_({DocumentValue::Kind::block, {}, path_, "BDB", stated, std::move(problem)});
    return true;
  }

  const ValueVisitor& visit_;
  DocumentPath path_;
};

}  // namespace

bool looks_like_xml(std::string_view text) { return trim(text).starts_with('<'); }

Document xml_document(std::string_view text) {
  // Editors and string literals leave blank lines before the declaration. They can hide nothing.
  const std::size_t start = trim(text).starts_with("<?xml") ? text.find('<') : 0;
  const auto tree = std::make_shared<const XmlTree>(parse_xml(text.substr(start)));
  const auto read = [tree](const ValueVisitor& visit) {
    XmlReader(visit).read(*tree);
    return tree->problem;
  };
  if (tree->problem) return {"XML", read};
  return {"XML", read,
          "it is XML with no BDB element, and no record in base64 or hex; its root is <" +
              tree->nodes.front().children.front()->name + ">"};
}

}  // namespace sigconform
