#pragma once

#include <functional>
#include <string>

#include "engine/decode/record.h"
#include "engine/result/inspection.h"

namespace sigconform {

/// Collects the nodes of one group. It passes over absent fields, and marks unreadable ones.
class NodeList {
 public:
  using Meaning = std::function<std::string(std::uint64_t)>;

  /// No field reaches beyond the end of `bytes`, which start where offsets do.
  explicit NodeList(ByteView bytes) : bytes_(bytes) {}

  NodeList nested() const { return NodeList(bytes_); }

  /// Without a `meaning`, the number stands for itself.
  void number(std::string name, const Field& field, const Meaning& meaning = {});
  void length(std::string name, const Field& field);
  void text(std::string name, const Field& field);

  /// A run of bytes that the standard gives no structure.
  void data(std::string name, const Field& field);
  void tag_and_length(const TlvHeader& header);
  void add(FieldNode node) { nodes_.push_back(std::move(node)); }

  /// A group that spans its members' bytes. One with no member is left out; one with none that is readable is one node.
  void group(std::string name, NodeList members, std::string meaning = {});

  /// The field with its place, and marked if it is unreadable.
  FieldNode node_of(std::string name, const Field& field) const;

  std::vector<FieldNode> take() { return std::move(nodes_); }

 private:
  ByteView bytes_;
  std::vector<FieldNode> nodes_;
};

}  // namespace sigconform
