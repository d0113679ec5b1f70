#include "reports/html/markup.h"

#include <fmt/format.h>
#include <nettle/base64.h>

#include <cmath>

#include "engine/base/embedded.h"
#include "engine/base/error.h"
#include "engine/base/sha256.h"
#include "engine/base/text.h"

namespace sigconform {
namespace {

constexpr std::size_t longest_text = 4000;

struct ByteCounter : pugi::xml_writer {
  std::size_t total = 0;
  void write(const void* /*data*/, std::size_t size) override { total += size; }
};

std::string built_in(std::string_view name, std::string_view extension) {
  const std::string path = fmt::format("reports/html/{}.{}", name, extension);
  const EmbeddedFile* file = find_embedded(path);
  if (file == nullptr && extension == "js") return {};
  if (file == nullptr) throw RunError(path + " is not built into this program");
  // A browser hashes the text after it has made every line end an LF.
  std::string content(file->content);
  std::erase(content, '\r');
  return content;
}

std::string policy_hash(std::string_view content) {
  const Digest digest = sha256(as_bytes(content));
  std::string encoded(BASE64_ENCODE_RAW_LENGTH(digest.size()), '=');
  base64_encode_raw(encoded.data(), digest.size(), digest.data());
  return "'sha256-" + encoded + "'";
}

}  // namespace

Element Element::add(const char* tag, std::string_view classes, std::string_view text) const {
  const Element child(pugi::xml_node(node_).append_child(tag));
  if (!classes.empty()) child.set("class", classes);
  // pugixml writes <p/> for an element with no child, which HTML takes for a start tag unless the element is void.
  const std::string_view name = tag;
  if (name != "meta" && name != "link" && name != "input") child.text(text);
  return child;
}

Element Element::text(std::string_view text) const {
  pugi::xml_node(node_).append_child(pugi::node_pcdata).set_value(printable(shortened(text, longest_text)).c_str());
  return *this;
}

Element Element::set(const char* name, std::string_view value) const {
  pugi::xml_node(node_).append_attribute(name).set_value(printable(value).c_str());
  return *this;
}

Element Element::set(const char* name, double value) const {
  return set(name, fmt::format("{}", std::round(value * 10) / 10));
}

Element Element::link(std::string_view id, std::string_view text, std::string_view classes) const {
  return add("a", classes, text).set("href", "#" + std::string(id));
}

std::size_t Element::size() const {
  ByteCounter counter;
  node_.print(counter, "", pugi::format_raw);
  return counter.total;
}

void Element::remove() const { node_.parent().remove_child(node_); }

void Element::move_to_end() const { node_.parent().append_move(node_); }

Page::Page(std::string_view name, std::string_view title, std::string_view generator, std::string_view more_style)
    : style_(built_in("page", "css") + built_in(name, "css") + std::string(more_style)), script_(built_in(name, "js")) {
  const Element head(document_.append_child("head"));
  head.add("meta").set("charset", "utf-8");
  head.add("meta").set("name", "generator").set("content", generator);
  head.add("meta")
      .set("http-equiv", "Content-Security-Policy")
      .set("content", fmt::format("default-src 'none'; style-src {}; script-src {}; img-src data:; "
                                  "base-uri 'none'; form-action 'none'",
                                  policy_hash(style_), policy_hash(script_)));
  head.add("meta").set("name", "viewport").set("content", "width=device-width, initial-scale=1");
  head.add("link").set("rel", "icon").set("href", "data:,");  // or the browser asks for one
  head.add("title", {}, shortened(title, 200));
  document_.append_child("body");
}

void Page::write(std::ostream& out) const {
  const auto write_children = [&](const char* parent) {
    for (const pugi::xml_node child : document_.child(parent)) child.print(out, "", pugi::format_raw);
  };
  // HTML reads a style sheet and a script without unescaping them, so they cannot go through pugixml.
  out << "<!DOCTYPE html>\n<html lang=\"en\"><head>";
  write_children("head");
  out << "\n<style>" << style_ << "</style></head>\n<body>";
  write_children("body");
  out << "\n<script>" << script_ << "</script></body></html>\n";
}

std::string shortened(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) return std::string(text);
  const auto character_start = [&](std::size_t at) {
    for (int step = 0; step < 3 && at > 0 && (static_cast<std::uint8_t>(text[at]) & 0xC0U) == 0x80; ++step) --at;
    return at;
  };
  const std::size_t head = character_start(limit / 3);
  const std::size_t tail = character_start(text.size() - limit / 2);
  return fmt::format("{}[… {} …]{}", text.substr(0, head), count_of(tail - head, "byte"), text.substr(tail));
}

}  // namespace sigconform
