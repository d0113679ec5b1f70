#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "engine/base/yaml.h"
#include "engine/judge/vocabulary.h"

namespace sigconform {

/// What messages and hints may say of the value that failed, as fault.actual, fault.expected and so on.
enum FaultFact : std::size_t { fault_actual, fault_expected, fault_reversed, fault_count, fault_facts };

/// Where evaluation stands.
struct Context {
  Subject& subject;
  Positions positions{};
  std::array<Value, fault_facts> fault{Value::absent(), Value::absent(), Value::absent(), Value::absent()};

  [[gnu::always_inline]] Value read(const SlotUse& use) const { return use.slot->read(subject, use.index(positions)); }
};

using Tolerances = std::map<std::string, double, std::less<>>;

/// The names that an expression may use, and the scope that those used so far call for.
struct Names {
  const Vocabulary& vocabulary;
  const Tolerances& tolerances;
  std::size_t scope = 0;
  bool scope_is_fixed = false;
  bool fault_is_known = false;

  /// Widens `scope` to cover the slot, or fails at `where`.
  SlotUse resolve(std::string_view name, const YamlNode& where);
};

/// A typed expression with its names resolved. docs/rules.md describes the language.
class Expression {
 public:
  enum class Operation : std::uint8_t {
    constant,
    tolerance,
    text,
    slot,
    fault,
    logical_or,
    logical_and,
    logical_not,
    choose,
    present,
    otherwise,
    untested,
    same_text,
    listed,
    // The rest take numbers, and need them all.
    equal,
    not_equal,
    less,
    less_or_equal,
    greater,
    greater_or_equal,
    add,
    subtract,
    multiply,
    divide,
    remainder,
    absolute,
    floor,
    round,
    square_root,
    least,
    greatest,
    bit,
    mask,
    between,
  };

  struct Node {
    Operation operation = Operation::constant;
    Type type = Type::number;
    std::uint8_t arity = 0;
    std::array<std::uint16_t, 3> arguments{};  ///< nodes; for text, tolerance and fault, an index of their own
    double constant = 0;
    SlotUse use;
  };

  /// A mistake is reported at `where`.
  static Expression parse(std::string_view source, const YamlNode& where, Names& names);
  static Expression parse(std::string_view source, const YamlNode& where, Names& names, Type wanted);

  [[gnu::always_inline]] Value evaluate(const Context& context) const { return evaluate(nodes_.back(), context); }
  Type type() const { return nodes_.back().type; }
  const std::string& source() const { return source_; }

  /// The slot, if the expression is nothing else.
  const SlotUse* lone_slot() const { return nodes_.back().operation == Operation::slot ? &nodes_.back().use : nullptr; }

  /// Whether it reads nothing of a subject or a fault.
  bool is_constant() const;

  /// What it computes, whatever its spelling; see meaning.h.
  std::string meaning() const;
  static std::string meaning_of_tolerance(std::string_view name);

  /// What to write for its value where there is no record: "N" for a number, else an example or a description.
  std::string stand_in() const;

  /// The first slot in it that lies in the input.
  std::optional<SlotUse> first_field() const;

 private:
  friend class ExpressionParser;

  using Runners = std::array<Value (*)(const Expression&, const Node&, const Context&),
                             static_cast<std::size_t>(Operation::between) + 1>;

  template <Operation Which>
  static Value run(const Expression& self, const Node& node, const Context& context);
  template <std::size_t... Index>
  static constexpr Runners runners_for(std::index_sequence<Index...> operations);
  static const Runners runners;  ///< by operation

  [[gnu::always_inline]] Value evaluate(const Node& node, const Context& context) const {
    if (node.operation == Operation::slot) return context.read(node.use);
    if (node.operation == Operation::constant) return Value::of_number(node.constant);
    return runners[static_cast<std::size_t>(node.operation)](*this, node, context);
  }

  std::string source_;
  std::vector<Node> nodes_;  ///< the root is last
  std::vector<std::string> texts_;
};

}  // namespace sigconform
