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

/// As std::fmod, which is slow.
double remainder_of(double a, double b) {
  const auto is_count = [](double number) {
    return number >= 1 && number <= UINT32_MAX && static_cast<std::uint32_t>(number) == number;
  };
  return is_count(a) && is_count(b) ? static_cast<std::uint32_t>(a) % static_cast<std::uint32_t>(b) : std::fmod(a, b);
}

bool is_listed(const char* word, const char* words) {
  for (const char* at = words;; ++at) {
    const char* letter = word;
    for (; *letter != '\0' && *letter != ' ' && *letter == *at; ++letter) ++at;
    if (*letter == '\0' && (*at == ' ' || *at == '\0')) return true;
    while (*at != ' ' && *at != '\0') ++at;
    if (*at == '\0') return false;
  }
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
    case Op::remainder: return finite(remainder_of(a, b));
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

using Node = Expression::Node;

constexpr std::size_t arity_of(Op operation) {
  switch (operation) {
    case Op::constant:
    case Op::tolerance:
    case Op::text:
    case Op::slot:
    case Op::fault: return 0;
    case Op::logical_not:
    case Op::present:
    case Op::untested:
    case Op::absolute:
    case Op::floor:
    case Op::round:
    case Op::square_root: return 1;
    case Op::choose:
    case Op::between: return 3;
    default: return 2;
  }
}

/// What an argument is. Only the last kind needs a call of its runner.
enum Shape : std::size_t { a_slot, a_constant, a_formula, shapes };

Shape shape_of(const Node& node) {
  if (node.operation == Op::slot) return a_slot;
  return arity_of(node.operation) == 0 && node.operation != Op::fault ? a_constant : a_formula;
}

template <Shape Kind>
[[gnu::always_inline]] inline Value value_of(const Node& node, const Context& context) {
  if constexpr (Kind == a_slot) return context.read(node.use);
  if constexpr (Kind == a_constant) return node.constant;
  return node.run(node, context);
}

/// Much of a passing record's time is spent here, so each operation has a small function for each shape of arguments.
template <Op Which, Shape First, Shape Second>
Value run(const Node& node, const Context& context) {
  if constexpr (Which == Op::slot) {
    return context.read(node.use);
  } else if constexpr (Which == Op::fault) {
    return context.fault[static_cast<std::size_t>(node.constant.number())];
  } else if constexpr (arity_of(Which) == 0) {
    return node.constant;
  } else {
    const Value first = value_of<First>(node.argument(0), context);
    if constexpr (Which == Op::logical_or || Which == Op::logical_and) {
      // One decisive side is enough. Failing that, an unreadable side might have.
      const auto is_decisive = [](Value side) {
        return side.is_known() && side.is_true() == (Which == Op::logical_or);
      };
      if (is_decisive(first)) return first;
      if (first.is_known()) return value_of<Second>(node.argument(1), context);
      const Value second = value_of<Second>(node.argument(1), context);
      return second.is_unreadable() || is_decisive(second) ? second : first;
    } else if constexpr (Which == Op::choose) {
      if (!first.is_known()) return first;
      return first.is_true() ? value_of<Second>(node.argument(1), context) : node.argument(2).evaluate(context);
    } else if constexpr (Which == Op::present) {
      return first.is_unreadable() ? first : Value::of_truth(first.is_known());
    } else if constexpr (Which == Op::otherwise) {
      return first.is_absent() ? value_of<Second>(node.argument(1), context) : first;
    } else {
      // An absent argument outweighs an unreadable one, since the rule would not apply whatever the other held.
      if (first.is_absent()) return first;
      const Value second = arity_of(Which) > 1 ? value_of<Second>(node.argument(1), context) : first;
      if (second.is_absent()) return second;
      const Value third = arity_of(Which) > 2 ? node.argument(2).evaluate(context) : second;
      if (third.is_absent()) return third;
      if (!first.is_known()) return first;
      if (!second.is_known()) return second;
      return third.is_known() ? calculate(Which, first, second, third) : third;
    }
  }
}

template <std::size_t Index>
constexpr Node::Runner runner_at() {
  constexpr auto operation = static_cast<Op>(Index / shapes / shapes);
  return &run<operation, (arity_of(operation) > 0 ? Shape{Index / shapes % shapes} : a_slot),
              (arity_of(operation) > 1 ? Shape{Index % shapes} : a_slot)>;
}

template <std::size_t... Index>
constexpr std::array<Node::Runner, sizeof...(Index)> all_runners(std::index_sequence<Index...> /*indexes*/) {
  return {runner_at<Index>()...};
}

}  // namespace

Node::Runner runner_for(const Node& node) {
  constexpr std::size_t operations = static_cast<std::size_t>(Op::between) + 1;
  static constexpr std::array runners = all_runners(std::make_index_sequence<operations * shapes * shapes>{});
  // The distance to an argument that a node lacks is 0, and its shape makes no difference.
  const std::size_t row = static_cast<std::size_t>(node.operation) * shapes + shape_of(node.argument(0));
  return runners[row * shapes + shape_of(node.argument(1))];
}

}  // namespace sigconform
