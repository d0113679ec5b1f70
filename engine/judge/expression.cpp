#include "engine/judge/expression.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include "engine/base/text.h"

namespace sigconform {
namespace {

using Op = Expression::Operation;

std::uint64_t as_bits(double number) { return number >= 0 && number < 0x1p63 ? static_cast<std::uint64_t>(number) : 0; }

Value finite(double number) {
  return std::isfinite(number) ? Value::of_number(number)
                               : Value::unreadable("the rule's arithmetic has no result here");
}

bool is_listed(std::string_view word, std::string_view words) {
  const std::vector<std::string_view> list = split(words, ' ');
  return std::find(list.begin(), list.end(), word) != list.end();
}

Value calculate(Op operation, double a, double b, double c) {
  switch (operation) {
    case Op::equal: return Value::of_truth(a == b);
    case Op::not_equal: return Value::of_truth(a != b);
    case Op::less: return Value::of_truth(a < b);
    case Op::less_or_equal: return Value::of_truth(a <= b);
    case Op::greater: return Value::of_truth(a > b);
    case Op::greater_or_equal: return Value::of_truth(a >= b);
    case Op::add: return finite(a + b);
    case Op::subtract: return finite(a - b);
    case Op::multiply: return finite(a * b);
    case Op::divide: return finite(a / b);
    case Op::remainder: return finite(std::fmod(a, b));
    case Op::absolute: return Value::of_number(std::abs(a));
    case Op::floor: return Value::of_number(std::floor(a));
    case Op::round: return Value::of_number(std::round(a));
    case Op::square_root: return finite(std::sqrt(a));
    case Op::least: return Value::of_number(std::min(a, b));
    case Op::greatest: return Value::of_number(std::max(a, b));
    case Op::bit: return Value::of_truth(b >= 1 && b <= 64 && (as_bits(a) >> (as_bits(b) - 1) & 1U) != 0);
    case Op::mask: return Value::of_number(static_cast<double>(as_bits(a) & as_bits(b)));
    default: return Value::of_truth(a >= b && a <= c);
  }
}

}  // namespace

inline Value Expression::argument(const Node& node, std::size_t index, const Context& context) const {
  const Node& child = nodes_[node.arguments[index]];
  if (child.operation == Op::slot) return context.read(child.use);
  return child.operation == Op::constant ? Value::of_number(child.constant) : evaluate(child, context);
}

/// `or` and `and`: one decisive side settles it. Failing that, an unreadable side might have.
Value Expression::connect(const Node& node, const Context& context, bool decisive) const {
  const Value left = argument(node, 0, context);
  if (left.is_known() && left.is_true() == decisive) return left;
  const Value right = argument(node, 1, context);
  if (left.is_known() || right.is_unreadable() || (right.is_known() && right.is_true() == decisive)) return right;
  return left;
}

/// An absent argument outweighs an unreadable one, since the rule would not apply whatever the other held.
Value Expression::apply(const Node& node, const Context& context) const {
  std::array<Value, 3> values{Value::of_number(0), Value::of_number(0), Value::of_number(0)};
  const Value* unreadable = nullptr;
  for (std::size_t i = 0; i < node.arity; ++i) {
    values[i] = argument(node, i, context);
    if (values[i].is_absent()) return values[i];
    if (values[i].is_unreadable() && unreadable == nullptr) unreadable = &values[i];
  }
  if (unreadable != nullptr) return *unreadable;
  if (node.operation == Op::same_text) return Value::of_truth(std::strcmp(values[0].text(), values[1].text()) == 0);
  if (node.operation == Op::listed) return Value::of_truth(is_listed(values[0].text(), values[1].text()));
  if (node.operation == Op::logical_not) return Value::of_truth(!values[0].is_true());
  if (node.operation == Op::untested) return Value::unreadable(values[0].text());
  return calculate(node.operation, values[0].number(), values[1].number(), values[2].number());
}

Value Expression::evaluate(const Node& node, const Context& context) const {
  switch (node.operation) {
    case Op::constant:
    case Op::tolerance: return Value::of_number(node.constant);
    case Op::text: return Value::of_text(texts_[node.arguments[0]].c_str());
    case Op::slot: return context.read(node.use);
    case Op::fault: return context.fault[node.arguments[0]];
    case Op::logical_or: return connect(node, context, true);
    case Op::logical_and: return connect(node, context, false);
    case Op::choose: {
      const Value condition = argument(node, 0, context);
      return condition.is_known() ? argument(node, condition.is_true() ? 1 : 2, context) : condition;
    }
    case Op::present: {
      const Value value = argument(node, 0, context);
      return value.is_unreadable() ? value : Value::of_truth(value.is_known());
    }
    case Op::otherwise: {
      const Value value = argument(node, 0, context);
      return value.is_absent() ? argument(node, 1, context) : value;
    }
    default: return apply(node, context);
  }
}

bool Expression::is_constant() const {
  return std::none_of(nodes_.begin(), nodes_.end(),
                      [](const Node& node) { return node.operation == Op::slot || node.operation == Op::fault; });
}

std::string Expression::meaning_of_tolerance(std::string_view name) { return fmt::format("<{}>", name); }

// Each node follows its arguments, so the nodes in their order stand for one tree only.
std::string Expression::meaning() const {
  std::string meaning;
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    const Node& node = nodes_[i];
    if (node.operation == Op::tolerance) {
      meaning += meaning_of_tolerance(texts_[node.arguments[0]]);
    } else if (node.operation == Op::text) {
      const bool is_reason = i + 1 < nodes_.size() && nodes_[i + 1].operation == Op::untested;
      const std::string text = is_reason ? "" : texts_[node.arguments[0]];
      meaning += fmt::format("{}'{}", text.size(), text);
    } else if (node.operation == Op::slot) {
      meaning += node.use.meaning();
    } else {
      meaning += fmt::format("({} {})", static_cast<int>(node.operation), node.constant);
    }
  }
  return meaning;
}

std::optional<SlotUse> Expression::first_field() const {
  for (const Node& node : nodes_) {
    if (node.operation == Op::slot && node.use.slot->locate != nullptr) return node.use;
  }
  return std::nullopt;
}

}  // namespace sigconform
