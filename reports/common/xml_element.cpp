#include "reports/common/xml_element.h"

#include <pugixml.hpp>

#include "engine/base/text.h"

namespace sigconform {
namespace {

class StringWriter : public pugi::xml_writer {
 public:
  explicit StringWriter(std::string& out) : out_(out) {}
  void write(const void* data, std::size_t size) override { out_.append(static_cast<const char*>(data), size); }

 private:
  std::string& out_;
};

}  // namespace

XmlElement XmlElement::add(const char* name) const {
  return XmlElement(pugi::xml_node(node_).append_child(name).internal_object());
}

const XmlElement& XmlElement::set(const char* name, std::string_view text) const {
  pugi::xml_node node(node_);
  pugi::xml_attribute attribute = node.attribute(name);
  if (attribute.empty()) attribute = node.append_attribute(name);
  attribute.set_value(printable(text).c_str());
  return *this;
}

const XmlElement& XmlElement::set(const char* name, std::uint64_t number) const {
  return set(name, std::to_string(number));
}

const XmlElement& XmlElement::set_unless_empty(const char* name, std::string_view text) const {
  return text.empty() ? *this : set(name, text);
}

const XmlElement& XmlElement::set_unless_zero(const char* name, std::uint64_t number) const {
  return number == 0 ? *this : set(name, number);
}

const XmlElement& XmlElement::flag(const char* name, bool raised) const { return raised ? set(name, "true") : *this; }

void XmlElement::text(std::string_view text) const {
  if (!text.empty()) pugi::xml_node(node_).text().set(printable(text).c_str());
}

void XmlElement::lines(std::string_view text) const {
  std::vector<std::string> safe;
  for (const std::string_view line : split(text, '\n')) safe.push_back(printable(line));
  if (!text.empty()) pugi::xml_node(node_).text().set(join(safe, "\n").c_str());
}

XmlPiece::XmlPiece(const char* name) : XmlElement(nullptr), document_(std::make_unique<pugi::xml_document>()) {
  node_ = document_->append_child(name).internal_object();
}

XmlPiece::~XmlPiece() = default;

void XmlPiece::append_to(std::string& out, unsigned depth) const {
  StringWriter writer(out);
  pugi::xml_node(node_).print(writer, " ", pugi::format_indent, pugi::encoding_utf8, depth);
}

void XmlPiece::write(std::ostream& out, unsigned depth) const {
  pugi::xml_node(node_).print(out, " ", pugi::format_indent, pugi::encoding_utf8, depth);
}

void XmlPiece::write_start(std::ostream& out, unsigned depth) const {
  std::string tags;
  StringWriter writer(tags);
  pugi::xml_node(node_).print(writer, "", pugi::format_raw | pugi::format_no_empty_element_tags, pugi::encoding_utf8);
  out << std::string(depth, ' ') << tags.substr(0, tags.rfind("</")) << '\n';
}

void XmlPiece::write_end(std::ostream& out, unsigned depth) const {
  out << std::string(depth, ' ') << "</" << pugi::xml_node(node_).name() << ">\n";
}

}  // namespace sigconform
