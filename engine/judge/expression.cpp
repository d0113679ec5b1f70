#include "engine/judge/expression.h"

#include <fmt/format.h>

#include <algorithm>

namespace sigconform {

bool Expression::is_constant() const {
  return std::none_of(nodes_.begin(), nodes_.end(), [](const Node& node) {
    return node.operation == Operation::slot || node.operation == Operation::fault;
  });
}

std::string Expression::fingerprint_of_tolerance(std::string_view name) { return fmt::format("<{}>", name); }

// Each node follows its arguments, so the nodes in their order stand for one tree only.
std::string Expression::fingerprint() const {
  std::string fingerprint;
  auto next_text = texts_.begin();
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const Node& node = nodes_[i];
    if (node.operation == Operation::tolerance) {
      fingerprint += fingerprint_of_tolerance(**next_text++);
    } else if (node.operation == Operation::text) {
      const bool is_reason = i + 1 < nodes_.size() && nodes_[i + 1].operation == Operation::untested;
      const std::string text = is_reason ? "" : **next_text;
      ++next_text;
      fingerprint += fmt::format("{}'{}", text.size(), text);
    } else if (node.operation == Operation::slot) {
      fingerprint += node.use.fingerprint();
    } else {
      fingerprint += fmt::format("({} {})", static_cast<int>(node.operation), node.constant.number());
    }
  }
  return fingerprint;
}

std::string Expression::stand_in() const {
  const Node* node = &nodes_.back();
  while (node->operation == Operation::choose || node->operation == Operation::otherwise) {
    node = &node->argument(node->operation == Operation::choose ? 1 : 0);
  }
  if (node->operation == Operation::text) return node->constant.text();
  if (node->type == Type::number || node->operation != Operation::slot) return "N";
  const std::string_view name = node->use.slot->name;
  std::string words(name.ends_with(".name") ? name.substr(0, name.find('.')) : name.substr(name.rfind('.') + 1));
  std::ranges::replace(words, '_', ' ');
  return "[" + words + "]";
}

std::optional<SlotUse> Expression::first_field() const {
  for (const Node& node : nodes_) {
    if (node.operation == Operation::slot && node.use.slot->locate != nullptr) return node.use;
  }
  return std::nullopt;
}

}  // namespace sigconform
