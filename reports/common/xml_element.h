#pragma once

#include <cstdint>
#include <memory>
#include <ostream>
#include <string>
#include <string_view>

namespace pugi {
class xml_document;
struct xml_node_struct;
}  // namespace pugi

namespace sigconform {

/// A handle on an element of an XmlPiece. All text goes through printable() and pugixml's escaping.
class XmlElement {
 public:
  XmlElement add(const char* name) const;
  const XmlElement& set(const char* name, std::string_view text) const;
  const XmlElement& set(const char* name, std::uint64_t number) const;
  const XmlElement& set_unless_empty(const char* name, std::string_view text) const;
  const XmlElement& set_unless_zero(const char* name, std::uint64_t number) const;
  const XmlElement& flag(const char* name, bool raised) const;
  void text(std::string_view text) const;

  /// As text(), but line ends stay.
  void lines(std::string_view text) const;

 protected:
  explicit XmlElement(pugi::xml_node_struct* node) : node_(node) {}
  pugi::xml_node_struct* node_;
};

/// One small tree of a report. A report is written piece by piece, and is never held whole.
class XmlPiece : public XmlElement {
 public:
  explicit XmlPiece(const char* name);
  XmlPiece(const XmlPiece&) = delete;
  XmlPiece& operator=(const XmlPiece&) = delete;
  ~XmlPiece();

  void append_to(std::string& out, unsigned depth) const;
  void write(std::ostream& out, unsigned depth) const;

  /// The tags of a piece that has no children of its own, for other pieces to be written between.
  void write_start(std::ostream& out, unsigned depth) const;
  void write_end(std::ostream& out, unsigned depth) const;

 private:
  std::unique_ptr<pugi::xml_document> document_;
};

inline constexpr std::string_view xml_declaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

}  // namespace sigconform
