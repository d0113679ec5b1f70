#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "engine/judge/expression.h"

namespace sigconform {
namespace {

using Op = Expression::Operation;

std::uint64_t as_bits(double number) { return number >= 0 && number < 0x1p63 ? static_cast<std::uint64_t>(number) : 0; }

Value finite(double number) {
  return std::isfinite(number) ? Value::of_number(number)
                               : Value::unreadable("the rule's arithmetic has no result here");
}

bool is_listed(std::string_view word, std::string_view words) {
  for (std::size_t start = 0; start <= words.size();) {
    const std::size_t end = std::min(words.find(' ', start), words.size());
    if (words.substr(start, end - start) == word) return true;
    start = end + 1;
  }
  return false;
}

[[gnu::always_inline]] inline Value calculate(Op operation, Value first, Value second, Value third) {
  const double a = first.number();
  const double b = second.number();
  switch (operation) {
    case Op::logical_not: return Value::of_truth(!first.is_true());
    case Op::untested: return Value::unreadable(first.text());
    case Op::same_text:
      return Value::of_truth(*first.text() == *second.text() && std::strcmp(first.text(), second.text()) == 0);
    case Op::listed: return Value::of_truth(is_listed(first.text(), second.text()));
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
    default: return Value::of_truth(a >= b && a <= third.number());
  }
}

}  // namespace

/// Most of a passing record's time is spent here, so each operation is compiled into a small function of its own.
template <Op Which>
Value Expression::run(const Expression& self, const Node& node, const Context& context) {
  const auto argument = [&](std::size_t index) { return self.evaluate(self.nodes_[node.arguments[index]], context); };
  if constexpr (Which == Op::constant || Which == Op::tolerance) {
    return Value::of_number(node.constant);
  } else if constexpr (Which == Op::text) {
    return Value::of_text(self.texts_[node.arguments[0]].c_str());
  } else if constexpr (Which == Op::slot) {
    return context.read(node.use);
  } else if constexpr (Which == Op::fault) {
    return context.fault[node.arguments[0]];
  } else if constexpr (Which == Op::logical_or || Which == Op::logical_and) {
    // One decisive side settles it. Failing that, an unreadable side might have.
    const auto is_decisive = [](Value side) { return side.is_known() && side.is_true() == (Which == Op::logical_or); };
    const Value left = argument(0);
    if (is_decisive(left)) return left;
    const Value right = argument(1);
    return left.is_known() || right.is_unreadable() || is_decisive(right) ? right : left;
  } else if constexpr (Which == Op::choose) {
    const Value condition = argument(0);
    return condition.is_known() ? argument(condition.is_true() ? 1 : 2) : condition;
  } else if constexpr (Which == Op::present) {
    const Value value = argument(0);
    return value.is_unreadable() ? value : Value::of_truth(value.is_known());
  } else if constexpr (Which == Op::otherwise) {
    const Value value = argument(0);
    return value.is_absent() ? argument(1) : value;
  } else {
    // An absent argument outweighs an unreadable one, since the rule would not apply whatever the other held.
    const Value first = argument(0);
    if (first.is_absent()) return first;
    const Value second = node.arity > 1 ? argument(1) : first;
    if (second.is_absent()) return second;
    const Value third = Which == Op::between ? argument(2) : second;
    if (third.is_absent()) return third;
    if (!first.is_known()) return first;
    if (!second.is_known()) return second;
    return third.is_known() ? calculate(Which, first, second, third) : third;
  }
}

template <std::size_t... Index>
constexpr Expression::Runners Expression::runners_for(std::index_sequence<Index...> /*operations*/) {
  return {&run<static_cast<Op>(Index)>...};
}

const Expression::Runners Expression::runners = runners_for(std::make_index_sequence<std::tuple_size_v<Runners>>{});

}  // namespace sigconform
