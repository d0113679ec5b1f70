#include "engine/inspect/inspector.h"

#include <algorithm>
#include <set>

#include "engine/base/text.h"
#include "engine/inspect/meanings.h"

namespace sigconform {
namespace {

constexpr std::size_t bytes_kept_per_node = 32;

void cover(FieldNode& node, ByteView bytes) {
  if (node.children.empty()) {
    if (node.size != 0) append(node.start, bytes.subspan(node.offset, std::min(node.size, bytes_kept_per_node)));
    return;
  }
  std::vector<FieldNode> children;
  std::size_t covered = node.offset;
  const auto stray_up_to = [&](std::size_t end) {
    if (end <= covered) return;
    const std::string quoted = end - covered < 4 ? "" : quoted_start(bytes.subspan(covered, end - covered));
    children.push_back({"bytes of no field", count_of(end - covered, "byte") + (quoted.empty() ? "" : ": " + quoted),
                        FieldNode::Kind::stray, covered, end - covered});
  };
  for (FieldNode& child : node.children) {
    if (child.size != 0) {
      stray_up_to(child.offset);
      covered = child.end();
    }
    children.push_back(std::move(child));
  }
  stray_up_to(node.end());
  node.children = std::move(children);
  for (FieldNode& child : node.children) cover(child, bytes);
}

template <typename Test>
FieldNode* first_node(FieldNode& node, const Test& test) {
  if (test(node)) return &node;
  for (FieldNode& child : node.children) {
    if (FieldNode* found = first_node(child, test)) return found;
  }
  return nullptr;
}

FieldNode* innermost_node(FieldNode& node, std::size_t offset, std::size_t end) {
  for (FieldNode& child : node.children) {
    if (child.offset > offset || child.end() < end) continue;
    FieldNode* inner = innermost_node(child, offset, end);
    return inner != nullptr ? inner : &child;
  }
  return nullptr;
}

FieldNode* node_for(InspectedPart& part, const Finding& finding) {
  const std::uint32_t representation = std::max(finding.place.representation, 1U);
  const std::uint32_t sample = std::max(finding.place.sample, finding.place.event);
  FieldNode* found = sample == 0 ? nullptr : first_node(part.root, [&](const FieldNode& node) {
    return node.kind == FieldNode::Kind::sample && node.representation == representation && node.stored == sample;
  });
  const std::size_t end = std::min(std::size_t{finding.offset} + finding.length, part.root.size);
  if (found == nullptr && finding.offset < end) found = innermost_node(part.root, finding.offset, end);
  if (found != nullptr || finding.place.representation == 0) return found;
  return first_node(part.root, [&](const FieldNode& node) {
    return node.kind != FieldNode::Kind::sample && node.representation == representation;
  });
}

class RowChoice {
 public:
  RowChoice(std::size_t size, std::size_t most) : size_(size), most_(most) {}

  void add(std::size_t offset, std::size_t end) {
    for (offset -= offset % dump_row_size; offset < std::min(end, size_) && rows_.size() < most_;
         offset += dump_row_size) {
      rows_.insert(offset);
    }
  }

  void add_starts(const FieldNode& node) {
    for (const FieldNode& child : node.children) add_starts(child);
    if (!node.children.empty() || node.size == 0 || node.kind == FieldNode::Kind::left_out) return;
    add(node.offset, std::min(node.end(), node.offset + 16 * dump_row_size));
  }

  const std::set<std::size_t>& rows() const { return rows_; }

 private:
  std::size_t size_;
  std::size_t most_;
  std::set<std::size_t> rows_;
};

}  // namespace

InspectedPart make_part(std::string name, ByteView bytes, std::vector<FieldNode> fields) {
  InspectedPart part{
      .root = {std::move(name), count_of(bytes.size(), "byte"), FieldNode::Kind::group, 0, bytes.size()}};
  part.root.children = std::move(fields);
  cover(part.root, bytes);
  return part;
}

void place_findings(InspectedRecord& record) {
  for (std::size_t i = 0; i < record.findings.size(); ++i) {
    FieldNode* node = nullptr;
    for (InspectedPart& part : record.parts) {
      if (part.is_parameters == bool{record.findings[i].in_parameters}) node = node_for(part, record.findings[i]);
    }
    (node != nullptr ? node->findings : record.unplaced).push_back(i);
  }
}

void fill_dump(InspectedPart& part, ByteView bytes, const std::vector<Finding>& findings, std::size_t most_rows) {
  RowChoice choice(bytes.size(), most_rows);
  for (const Finding& finding : findings) {
    if (bool{finding.in_parameters} != part.is_parameters || finding.length == 0) continue;
    choice.add(finding.offset, finding.offset + std::min<std::size_t>(finding.length, dump_row_size));
  }
  choice.add_starts(part.root);
  if (bytes.size() <= most_rows * dump_row_size) choice.add(0, bytes.size());
  for (const std::size_t offset : choice.rows()) {
    const ByteView row = bytes.subspan(offset, std::min(dump_row_size, bytes.size() - offset));
    part.dump.push_back({offset, Bytes(row.begin(), row.end())});
  }
}

}  // namespace sigconform
