#pragma once

#include <map>
#include <memory>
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

  [[gnu::always_inline]] Value read(const SlotUse& use) const { return use.read(subject, positions); }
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

  /// One term. Its arguments stand before it in the same array.
  struct Node {
    using Runner = Value (*)(const Node&, const Context&);

    [[gnu::always_inline]] Value evaluate(const Context& context) const {
      return operation == Operation::slot ? context.read(use) : run(*this, context);
    }
    const Node& argument(std::size_t index) const { return *(this - distances[index]); }

    Operation operation = Operation::constant;
    Type type = Type::number;
    std::array<std::uint16_t, 3> distances{};  ///< back to each argument
    Value constant = Value::of_number(0);      ///< or a tolerance's value, a text, or the index of a fault's fact
    SlotUse use;
    Runner run = nullptr;
  };

  /// A mistake is reported at `where`.
  static Expression parse(std::string_view source, const YamlNode& where, Names& names);
  static Expression parse(std::string_view source, const YamlNode& where, Names& names, Type wanted);

  Value evaluate(const Context& context) const { return root().evaluate(context); }
  const Node& root() const { return nodes_.back(); }
  Type type() const { return nodes_.back().type; }
  const std::string& source() const { return source_; }

  /// The slot, if the expression is nothing else.
  const SlotUse* lone_slot() const { return nodes_.back().operation == Operation::slot ? &nodes_.back().use : nullptr; }

  /// Whether it reads nothing of a subject or a fault.
  bool is_constant() const;

  /// What it computes, whatever its spelling; see fingerprint.h.
  std::string fingerprint() const;
  static std::string fingerprint_of_tolerance(std::string_view name);

  /// What to write for its value where there is no record: "N" for a number, else an example or a description.
  std::string stand_in() const;

  /// The first slot in it that lies in the input.
  std::optional<SlotUse> first_field() const;

 private:
  friend class ExpressionParser;

  std::string source_;
  std::vector<Node> nodes_;  ///< the root is last
  /// The texts and the tolerances' names, in the order of their nodes. Copies share them, since nodes point at them.
  std::vector<std::shared_ptr<const std::string>> texts_;
};

/// The function that evaluates a node, which must be in its place after its arguments.
Expression::Node::Runner runner_for(const Expression::Node& node);

}  // namespace sigconform
