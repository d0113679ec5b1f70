#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <span>

#include "engine/base/text.h"
#include "engine/judge/expression.h"

namespace sigconform {
namespace {

using Operation = Expression::Operation;

constexpr int max_expression_depth = 32;
constexpr std::size_t max_expression_nodes = 500;

constexpr std::array<std::string_view, fault_facts> fault_names{"fault.actual", "fault.expected", "fault.reversed",
                                                                "fault.count"};

/// One letter for each argument's type and one for the result's: number, truth, text ('s'), or any type, which must be
/// the same throughout.
struct Callable {
  std::string_view name;
  Operation operation;
  std::string_view arguments;
  char result;
};

constexpr std::array<Callable, 14> functions{{
    {"if", Operation::choose, "taa", 'a'},
    {"present", Operation::present, "a", 't'},
    {"otherwise", Operation::otherwise, "aa", 'a'},
    {"untested", Operation::untested, "s", 't'},
    {"listed", Operation::listed, "ss", 't'},
    {"abs", Operation::absolute, "n", 'n'},
    {"floor", Operation::floor, "n", 'n'},
    {"round", Operation::round, "n", 'n'},
    {"sqrt", Operation::square_root, "n", 'n'},
    {"min", Operation::least, "nn", 'n'},
    {"max", Operation::greatest, "nn", 'n'},
    {"bit", Operation::bit, "nn", 't'},
    {"mask", Operation::mask, "nn", 'n'},
    {"between", Operation::between, "nnn", 't'},
}};

struct BinaryOperator {
  int precedence;
  Callable signature;
};

constexpr int negation_precedence = 3;
constexpr int comparison_precedence = 4;
constexpr int sign_precedence = 7;

constexpr std::array<BinaryOperator, 13> binary_operators{{
    {1, {"or", Operation::logical_or, "tt", 't'}},
    {2, {"and", Operation::logical_and, "tt", 't'}},
    {4, {"==", Operation::equal, "aa", 't'}},
    {4, {"!=", Operation::not_equal, "aa", 't'}},
    {4, {"<", Operation::less, "nn", 't'}},
    {4, {"<=", Operation::less_or_equal, "nn", 't'}},
    {4, {">", Operation::greater, "nn", 't'}},
    {4, {">=", Operation::greater_or_equal, "nn", 't'}},
    {5, {"+", Operation::add, "nn", 'n'}},
    {5, {"-", Operation::subtract, "nn", 'n'}},
    {6, {"*", Operation::multiply, "nn", 'n'}},
    {6, {"/", Operation::divide, "nn", 'n'}},
    {6, {"%", Operation::remainder, "nn", 'n'}},
}};

constexpr Callable negation{"not", Operation::logical_not, "t", 't'};

std::string_view type_words(Type type) {
  constexpr std::array words{"a number", "true or false", "text", "a series of values"};
  return words[static_cast<std::size_t>(type)];
}

Type type_lettered(char letter) {
  if (letter == 'n') return Type::number;
  return letter == 't' ? Type::truth : Type::text;
}

bool is_word_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '.';
}

}  // namespace

class ExpressionParser {
 public:
  ExpressionParser(std::string_view source, const YamlNode& where, Names& names)
      : rest_(source), where_(where), names_(names) {
    out_.source_ = trim(source);
    out_.nodes_.reserve(source.size() / 8 + 1);
    advance();
  }

  Expression parse() {
    operand_chain(0, 0);
    if (!token_.empty()) fail(fmt::format("unexpected '{}'{}", token_, token_ == "=" ? "; write '==' to compare" : ""));
    return std::move(out_);
  }

 private:
  using Index = std::uint16_t;

  [[noreturn]] void fail(const std::string& cause) const {
    where_.fail(fmt::format("{}, in: {:.120}", cause, out_.source_));
  }

  void advance() {
    rest_ = trim(rest_);
    std::size_t size = rest_.empty() ? 0 : 1;
    if (size != 0 && (rest_[0] == '\'' || rest_[0] == '"')) {
      size = rest_.find(rest_[0], 1) + 1;
      if (size == 0) fail("a quote is not closed");
    } else if (size != 0 && is_word_character(rest_[0])) {
      while (size < rest_.size() && is_word_character(rest_[size])) ++size;
    } else if (rest_.size() > 1 && rest_[1] == '=') {
      size = 2;
    }
    token_ = rest_.substr(0, size);
    rest_.remove_prefix(size);
  }

  bool accept(std::string_view token) {
    if (token_ != token) return false;
    advance();
    return true;
  }

  Index add(const Expression::Node& node) {
    if (out_.nodes_.size() == max_expression_nodes) {
      fail(fmt::format("the expression is longer than the limit of {} terms", max_expression_nodes));
    }
    Expression::Node& added = out_.nodes_.emplace_back(node);
    added.run = runner_for(added);
    return static_cast<Index>(out_.nodes_.size() - 1);
  }

  const char* keep(std::string_view text) {
    return out_.texts_.emplace_back(std::make_shared<std::string>(text))->c_str();
  }

  Index call(const Callable& signature, std::span<const Index> arguments) {
    if (arguments.size() != signature.arguments.size()) {
      fail(fmt::format("'{}' takes {}", signature.name, count_of(signature.arguments.size(), "argument")));
    }
    Expression::Node node{.operation = signature.operation};
    std::optional<Type> any;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Type given = out_.nodes_[arguments[i]].type;
      if (given == Type::series && signature.operation != Operation::present) {
        fail("a series of values can only be a rule's 'field'; use a measure such as its least or greatest value");
      }
      if (signature.arguments[i] == 'a' && !any) any = given;
      const Type wanted = signature.arguments[i] == 'a' ? *any : type_lettered(signature.arguments[i]);
      if (given != wanted) {
        fail(fmt::format("'{}' needs {}, not {}", signature.name, type_words(wanted), type_words(given)));
      }
      node.distances[i] = static_cast<Index>(out_.nodes_.size() - arguments[i]);
    }
    node.type = signature.result == 'a' ? *any : type_lettered(signature.result);
    const bool unequal = node.operation == Operation::not_equal;
    if (any != Type::text || (node.operation != Operation::equal && !unequal)) return add(node);
    node.operation = Operation::same_text;
    return unequal ? call(negation, std::array{add(node)}) : add(node);
  }

  Index operand_chain(int least_precedence, int depth) {
    if (depth > max_expression_depth) fail(fmt::format("nested past the limit of {} levels", max_expression_depth));
    Index left = operand(depth);
    for (bool compared = false;;) {
      const auto* const found =
          std::find_if(binary_operators.begin(), binary_operators.end(),
                       [&](const BinaryOperator& known) { return known.signature.name == token_; });
      if (found == binary_operators.end() || found->precedence < least_precedence) return left;
      if (compared && found->precedence == comparison_precedence) fail("comparisons do not chain; use between()");
      compared = found->precedence == comparison_precedence;
      advance();
      left = call(found->signature, std::array{left, operand_chain(found->precedence + 1, depth + 1)});
    }
  }

  Index operand(int depth) {
    if (token_.empty()) fail("the expression ends too early");
    if (accept("not")) return call(negation, std::array{operand_chain(negation_precedence, depth + 1)});
    if (accept("-")) {
      const Index zero = add({});
      return call({"-", Operation::subtract, "nn", 'n'}, std::array{zero, operand_chain(sign_precedence, depth + 1)});
    }
    if (accept("(")) {
      const Index inner = operand_chain(0, depth + 1);
      if (!accept(")")) fail("')' is missing");
      return inner;
    }
    const std::string_view word = token_;
    advance();
    if (word[0] == '\'' || word[0] == '"') {
      return add({Operation::text, Type::text, {}, Value::of_text(keep(word.substr(1, word.size() - 2)))});
    }
    if (!is_word_character(word[0])) fail(fmt::format("unexpected '{}'", word));
    return accept("(") ? function(word, depth) : named(word);
  }

  Index function(std::string_view name, int depth) {
    std::vector<Index> arguments;
    do {
      arguments.push_back(operand_chain(0, depth + 1));
    } while (accept(","));
    if (!accept(")")) fail("')' is missing");
    for (const Callable& known : functions) {
      if (known.name == name) return call(known, arguments);
    }
    std::vector<std::string> known_names;
    known_names.reserve(functions.size());
    for (const Callable& known : functions) known_names.emplace_back(known.name);
    where_.fail(fmt::format("unknown function '{}'{}", name, suggestion(name, known_names)));
  }

  Index named(std::string_view word) {
    if (std::isdigit(static_cast<unsigned char>(word[0])) != 0) {
      const std::optional<double> number = parse_number(word);
      if (!number) fail(fmt::format("'{}' is not a number", word));
      return add({.constant = Value::of_number(*number)});
    }
    if (word == "true" || word == "false")
      return add({.type = Type::truth, .constant = Value::of_truth(word == "true")});
    if (word.starts_with("suite.")) return tolerance(word.substr(6));
    const auto* const fault = std::find(fault_names.begin(), fault_names.end(), word);
    if (fault != fault_names.end()) {
      if (!names_.fault_is_known) fail(fmt::format("'{}' is known only in messages and hints", word));
      return add(
          {Operation::fault, Type::number, {}, Value::of_number(static_cast<double>(fault - fault_names.begin()))});
    }
    const SlotUse use = names_.resolve(word, where_);
    return add({.operation = Operation::slot, .type = use.slot->type, .use = use});
  }

  Index tolerance(std::string_view name) {
    const auto found = names_.tolerances.find(name);
    if (found != names_.tolerances.end()) {
      keep(name);
      return add({Operation::tolerance, Type::number, {}, Value::of_number(found->second)});
    }
    std::vector<std::string> known;
    for (const auto& entry : names_.tolerances) known.push_back(entry.first);
    where_.fail(fmt::format("the suite has no tolerance '{}'{}", name, suggestion(name, known)));
  }

  std::string_view rest_;
  std::string_view token_;
  const YamlNode& where_;
  Names& names_;
  Expression out_;
};

SlotUse Names::resolve(std::string_view name, const YamlNode& where) {
  const std::optional<SlotUse> use = vocabulary.find(name);
  if (!use) where.fail(fmt::format("unknown field '{}'{}", name, suggestion(name, vocabulary.all_names())));
  const std::size_t needed = vocabulary.scope_of(*use);
  if (vocabulary.encloses(needed, scope)) return *use;
  if (scope_is_fixed || !vocabulary.encloses(scope, needed)) {
    where.fail(fmt::format("'{}' belongs to each {}, but this is judged for each {}", name,
                           vocabulary.scopes[needed].name, vocabulary.scopes[scope].name));
  }
  scope = needed;
  return *use;
}

Expression Expression::parse(std::string_view source, const YamlNode& where, Names& names) {
  return ExpressionParser(source, where, names).parse();
}

Expression Expression::parse(std::string_view source, const YamlNode& where, Names& names, Type wanted) {
  Expression expression = parse(source, where, names);
  if (expression.type() != wanted) {
    where.fail(fmt::format("expected {}, but this gives {}: {:.120}", type_words(wanted), type_words(expression.type()),
                           expression.source()));
  }
  return expression;
}

}  // namespace sigconform
