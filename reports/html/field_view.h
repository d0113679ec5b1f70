#pragma once

#include <string>
#include <vector>

#include "engine/result/inspection.h"
#include "reports/html/markup.h"

namespace sigconform {

/// Field trees beside their hex dumps. Each run of bytes links to its field; ids are unique across the page.
class FieldView {
 public:
  /// Returns, for each of the record's findings, the id of the field that holds it, or nothing.
  std::vector<std::string> add(Element parent, const InspectedRecord& record);

 private:
  struct Leaf {
    std::size_t end;
    std::string id;
    FieldNode::Kind kind;
  };

  void add_node(Element list, const FieldNode& node, const InspectedRecord& record);
  void add_dump(Element parent, const InspectedPart& part, const std::vector<Finding>& findings) const;

  std::size_t next_id_ = 0;
  std::vector<Leaf> leaves_;  ///< of the part in hand, in the order of their bytes
  std::vector<std::string> anchors_;
};

/// The signature with Y upward, and each channel over time. A finding is marked with its number in `findings`, from 1.
void add_trace_view(Element parent, const Trace& trace, const std::vector<Finding>& findings);

}  // namespace sigconform
