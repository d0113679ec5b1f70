#pragma once

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "engine/judge/expression.h"

namespace sigconform {

/// The operators of the printed tables.
enum class Operator : std::uint8_t { eq, neq, lt, lte, gt, gte };

struct Interval {
  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();
};

/// A field, an operator and an operand: a list of numbers, ranges and {expressions}, or `any`.
class Comparison {
 public:
  Comparison(const YamlNode& row, Names& names);

  const SlotUse& field() const { return field_; }
  std::string_view operator_name() const;
  const std::string& operand() const { return operand_; }

  /// For a fixed operand, values that are sure to pass: enough to settle most rows with one comparison.
  std::optional<Interval> sure_interval() const;

  /// Works out the operand's expressions. Gives true, or the absent or unreadable value that one of them met.
  Value resolve(const Context& context, std::vector<Interval>& intervals) const;

  bool accepts(const std::vector<Interval>& intervals, double value) const { return accepts(intervals, value, value); }

  /// Whether every value from `low` to `high` is sure to pass.
  bool accepts(const std::vector<Interval>& intervals, double low, double high) const;

  /// The operand for a report's `expected`: as the table spells it, or with its expressions worked out.
  std::string expected(const std::vector<Interval>& intervals, std::uint32_t bits) const;

  /// "capture month is 0; allowed are 1 to 12, or 255 for unknown"
  std::string complaint(const std::vector<Interval>& intervals, double value, std::uint32_t bits) const;

  /// What the row demands, with no record at hand. Empty if that takes a record to work out.
  std::string demand() const;

  /// What it tests, whatever its spelling; see meaning.h.
  std::string meaning() const;

  /// The slot that the operand consists of, if it does.
  const Slot* counterpart() const;

 private:
  struct Bound {
    double constant = 0;
    std::optional<Expression> expression;
  };
  struct Item {
    Bound low;
    std::optional<Bound> high;
  };

  void parse_operand(const YamlNode& node, Names& names);
  std::string allowed_words(const std::vector<Interval>& intervals, std::uint32_t bits) const;
  std::vector<Interval> constant_intervals() const;

  SlotUse field_;
  Operator operator_ = Operator::eq;
  std::string operand_;
  std::vector<Item> items_;
  bool fixed_ = true;
};

}  // namespace sigconform
