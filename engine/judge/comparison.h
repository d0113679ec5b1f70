#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/judge/expression.h"

namespace sigconform {

/// The operators of the printed tables.
enum class Operator : std::uint8_t { eq, neq, lt, lte, gt, gte };

using Intervals = std::span<const Interval>;

/// A field, an operator and an operand: a list of numbers, ranges and {expressions}, or `any`.
class Comparison {
 public:
  Comparison(const YamlNode& row, Names& names);

  const SlotUse& field() const { return field_; }
  std::string_view operator_name() const;
  const std::string& operand() const { return operand_; }

  /// For a fixed operand, values that are sure to pass: enough to decide most rows with one comparison.
  std::optional<Interval> sure_interval() const;

  /// The operand, with its expressions worked out.
  struct Resolved {
    Intervals intervals;
    Value state;  ///< true, or the absent or unreadable value that an expression met
  };

  /// The result may lie in `room`.
  Resolved resolve(const Context& context, std::vector<Interval>& room) const {
    return computed_.empty() ? Resolved{intervals_, Value::of_truth(true)} : work_out(context, room);
  }

  bool accepts(Intervals intervals, double value) const { return accepts(intervals, value, value); }

  /// Whether every value from `low` to `high` is sure to pass.
  bool accepts(Intervals intervals, double low, double high) const {
    switch (operator_) {
      case Operator::eq:
        for (const Interval& interval : intervals) {
          if (interval.low <= low && high <= interval.high) return true;
        }
        return false;
      case Operator::neq:
        return std::none_of(intervals.begin(), intervals.end(),
                            [&](const Interval& interval) { return interval.low <= high && low <= interval.high; });
      case Operator::lt: return high < intervals[0].low;
      case Operator::lte: return high <= intervals[0].low;
      case Operator::gt: return low > intervals[0].low;
      default: return low >= intervals[0].low;
    }
  }

  SeriesFault find_fault(Intervals intervals, const Series& series) const;

  /// The operand for a report's `expected`: as the table spells it, or with its expressions worked out.
  std::string expected(Intervals intervals, std::uint32_t bits) const;

  /// "capture month is 0; allowed are 1 to 12, or 255 for unknown"
  std::string complaint(Intervals intervals, double value, std::uint32_t bits) const;

  /// What the row demands, with no record at hand. Empty if that takes a record to work out.
  std::string demand() const;

  /// What it tests, whatever its spelling; see fingerprint.h.
  std::string fingerprint() const;

  /// The slot that the operand consists of, if it does.
  const Slot* counterpart() const;

 private:
  /// An expression that gives one end of an interval, or both.
  struct Computed {
    std::size_t interval;
    bool gives_low;
    bool gives_high;
    Expression expression;
  };

  void parse_operand(const YamlNode& node, Names& names);
  void parse_item(std::string_view text, const YamlNode& node, Names& names);
  Resolved work_out(const Context& context, std::vector<Interval>& room) const;
  std::string allowed_words(Intervals intervals, std::uint32_t bits) const;

  SlotUse field_;
  Operator operator_ = Operator::eq;
  bool has_range_ = false;
  std::vector<Interval> intervals_;  ///< an end that is computed is 0 here
  std::vector<Computed> computed_;
  std::string operand_;
};

}  // namespace sigconform
