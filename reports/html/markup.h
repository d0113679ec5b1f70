#pragma once

#include <pugixml.hpp>

#include <ostream>
#include <string>
#include <string_view>

namespace sigconform {

/// One element of a page. All text and every attribute goes through printable() and then pugixml's escaping, so there
/// is no way to write markup by accident.
class Element {
 public:
  explicit Element(pugi::xml_node node) : node_(node) {}

  /// Appends a child and returns it.
  Element add(const char* tag, std::string_view classes = {}, std::string_view text = {}) const;

  /// These return the element itself.
  Element text(std::string_view text) const;
  Element set(const char* name, std::string_view value = {}) const;
  Element set(const char* name, double value) const;

  /// Appends a link to the element of this page that has the id.
  Element link(std::string_view id, std::string_view text, std::string_view classes = {}) const;

  /// The bytes that it takes in the file.
  std::size_t size() const;
  void remove() const;
  void move_to_end() const;

 private:
  pugi::xml_node node_;
};

/// A page that stands alone. Its policy lets the browser run `name`.js if there is one, apply page.css and `name`.css,
/// and fetch nothing. Those files lie in this folder and are built into the program.
class Page {
 public:
  Page(std::string_view name, std::string_view title, std::string_view generator, std::string_view more_style = {});

  Element body() const { return Element(document_.child("body")); }
  void write(std::ostream& out) const;

 private:
  std::string style_;
  std::string script_;
  pugi::xml_document document_;
};

/// `text`, or its two ends and how many bytes lay between them.
std::string shortened(std::string_view text, std::size_t limit);

}  // namespace sigconform
