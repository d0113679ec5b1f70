#include "reports/html/field_view.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

using RowMarks = std::array<std::optional<Severity>, dump_row_size>;

RowMarks marks_in(const DumpRow& row, bool in_parameters, const std::vector<Finding>& findings) {
  RowMarks marks;
  for (const Finding& finding : findings) {
    if (bool{finding.in_parameters} != in_parameters) continue;
    const std::size_t end = std::min(std::size_t{finding.offset} + finding.length, row.offset + row.bytes.size());
    for (std::size_t at = std::max<std::size_t>(finding.offset, row.offset); at < end; ++at) {
      marks[at - row.offset] = std::max(marks[at - row.offset], std::optional(finding.severity));
    }
  }
  return marks;
}

}  // namespace

std::vector<std::string> FieldView::add(Element parent, const InspectedRecord& record) {
  anchors_.assign(record.findings.size(), "");
  for (const InspectedPart& part : record.parts) {
    parent.add("h2", {}, "Fields of the " + part.root.name + " ").add("span", "soft", part.root.meaning);
    parent
        .add("p", "soft keys",
             "Choose a field to see its bytes, or bytes to see their field. Arrow keys move; Enter changes sides.")
        .set("hidden");
    const Element view = parent.add("div", "linked").set("data-size", std::to_string(part.root.size));
    if (part.is_parameters) view.set("data-parameters");
    const Element tree = view.add("div", "tree-pane").add("ul", "tree").set("role", "tree").set("aria-label", "Fields");
    leaves_.clear();
    for (const FieldNode& node : part.root.children) add_node(tree, node, record);
    add_dump(view.add("div", "hex-pane"), part, record.findings);
  }
  return anchors_;
}

void FieldView::add_node(Element list, const FieldNode& node, const InspectedRecord& record) {
  const std::string id = fmt::format("f{}", next_id_++);
  const Element item = list.add("li", name_of(node.kind)).set("id", id).set("role", "treeitem");
  // For the workbench's editor.
  if (node.size != 0) item.set("data-offset", std::to_string(node.offset)).set("data-size", std::to_string(node.size));
  if (node.is_der_length) item.set("data-der-length");
  const Element row = item.add("div", "row");
  row.add("code", {}, node.size == 0 ? "" : fmt::format("{:04X}", node.offset));
  row.add("b", {}, node.name);
  const Element meaning = row.add("span");
  if (node.kind == FieldNode::Kind::unreadable) meaning.add("span", "tag", "unreadable");
  meaning.text(" " + node.meaning);
  for (const std::size_t index : node.findings) {
    add_finding(item, record.findings[index]);
    anchors_[index] = id;
  }
  if (node.children.empty()) {
    if (node.size != 0) leaves_.push_back({node.end(), id, node.kind});
    return;
  }
  const Element children = item.set("aria-expanded", "true").add("ul").set("role", "group");
  for (const FieldNode& child : node.children) add_node(children, child, record);
}

void FieldView::add_dump(Element parent, const InspectedPart& part, const std::vector<Finding>& findings) const {
  const Element dump = parent.add("pre", "dump").set("role", "group").set("aria-label", "Bytes");
  std::size_t shown_to = 0;
  const auto skip_to = [&](std::size_t offset) {
    if (offset > shown_to) dump.add("span", "left-out", grouped_count(offset - shown_to, "byte") + " not shown");
  };
  auto leaf = leaves_.begin();
  for (const DumpRow& row : part.dump) {
    skip_to(row.offset);
    shown_to = row.offset + row.bytes.size();
    const RowMarks marks = marks_in(row, part.is_parameters, findings);
    const Element line = dump.add("span");
    line.add("span", "soft", fmt::format("{:06X} ", row.offset));
    for (std::size_t from = 0, to = 0; from < row.bytes.size(); from = to) {
      while (leaf != leaves_.end() && leaf->end <= row.offset + from) ++leaf;
      if (leaf == leaves_.end()) return;
      const std::size_t limit = std::min(row.bytes.size(), leaf->end - row.offset);
      while (to < limit && marks[to] == marks[from]) ++to;
      const std::string pairs = hex_pairs(ByteView(row.bytes).subspan(from, to - from));
      const std::optional<Severity> mark = marks[from];
      const Element link =
          line.text(" ").link(leaf->id, mark ? "" : pairs, leaf->kind == FieldNode::Kind::stray ? "stray" : "");
      if (mark) link.add("mark", name_of(*mark), pairs);
    }
  }
  skip_to(part.root.size);
}

}  // namespace sigconform
