#include "engine/inspect/node_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/inspect/meanings.h"

namespace sigconform {

FieldNode NodeList::node_of(std::string name, const Field& field) const {
  FieldNode node{.name = std::move(name), .offset = std::min<std::size_t>(field.offset, bytes_.size())};
  node.size = std::min<std::size_t>(field.size, bytes_.size() - node.offset);
  if (!field.is_read()) node.kind = FieldNode::Kind::unreadable;
  return node;
}

void NodeList::number(std::string name, const Field& field, const Meaning& meaning) {
  if (field.presence == Presence::absent) return;
  FieldNode node = node_of(std::move(name), field);
  if (field.is_read()) {
    node.stored = field.value;
    node.meaning = meaning ? meaning(field.value) : std::to_string(field.value);
  } else if (node.size != 0) {
    node.meaning = fmt::format("only {} of its {} bytes", node.size, field.size);
  }
  add(std::move(node));
}

void NodeList::length(std::string name, const Field& field) {
  number(std::move(name), field, [](std::uint64_t value) { return count_of(value, "byte"); });
}

void NodeList::text(std::string name, const Field& field) {
  number(std::move(name), field,
         [&](std::uint64_t) { return "\"" + printable(as_text(bytes_.subspan(field.offset, field.size))) + "\""; });
}

void NodeList::data(std::string name, const Field& field) {
  if (field.presence == Presence::absent) return;
  FieldNode node = node_of(std::move(name), field);
  if (field.is_read() || node.size != 0) {
    const std::string quoted = quoted_start(bytes_.subspan(node.offset, node.size));
    node.meaning =
        (field.is_read() ? "" : "only ") + count_of(node.size, "byte") + (quoted.empty() ? "" : ": " + quoted);
  }
  add(std::move(node));
}

void NodeList::tag_and_length(const TlvHeader& header) {
  number("tag", header.tag, [](std::uint64_t tag) { return fmt::format("{:02X}", tag); });
  number("length", header.encoded_length, [&](std::uint64_t) {
    return header.length.is_read() ? count_of(header.length.value, "byte") : "indefinite, or of more than 4 bytes";
  });
  if (header.encoded_length.presence != Presence::absent) nodes_.back().is_der_length = true;
}

void NodeList::group(std::string name, NodeList members, std::string meaning) {
  FieldNode node{std::move(name), std::move(meaning), FieldNode::Kind::group};
  node.children = members.take();
  if (node.children.empty()) return;
  bool all_lost = true;
  for (const FieldNode& child : node.children) {
    all_lost = all_lost && child.kind == FieldNode::Kind::unreadable && child.size == 0;
    if (child.size == 0) continue;
    if (node.size == 0) node.offset = child.offset;
    node.size = child.end() - node.offset;
  }
  add(all_lost ? FieldNode{node.name, "", FieldNode::Kind::unreadable} : std::move(node));
}

}  // namespace sigconform
