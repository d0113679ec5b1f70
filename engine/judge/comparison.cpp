#include "engine/judge/comparison.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/base/text.h"
#include "engine/judge/phrase.h"

namespace sigconform {
namespace {

const std::vector<std::string>& operator_names() {
  static const std::vector<std::string> names{"EQ", "NEQ", "LT", "LTE", "GT", "GTE"};
  return names;
}

/// Where `separator` first stands outside braces.
std::size_t find_outside_braces(std::string_view text, std::string_view separator) {
  bool inside = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '{' || text[i] == '}') inside = text[i] == '{';
    if (!inside && text[i] == separator[0] && text.substr(i).starts_with(separator)) return i;
  }
  return std::string_view::npos;
}

std::string spell(double value, Notation notation, std::uint32_t bits) {
  if (notation == Notation::decimal || value < 0 || value >= 0x1p63) return number_text(value);
  if (notation == Notation::hex) return hex_number(value, 0);
  Bytes bytes;
  append_big_endian(bytes, static_cast<std::uint64_t>(value), bits == 0 ? 4 : bits / 8);
  std::string characters;
  for (const std::uint8_t byte : bytes) characters += byte == 0 ? "\\0" : printable(as_text({&byte, 1}));
  return fmt::format("\"{}\" ({})", characters, hex_number(value, bits));
}

}  // namespace

Comparison::Comparison(const YamlNode& row, Names& names) {
  const YamlNode field = row.require("field");
  field_ = names.resolve(field.text(), field);
  if (field_.slot->type == Type::text) field.fail("this field is text; compare it in 'holds'");
  operator_ = static_cast<Operator>(row.require("op").choice(operator_names(), "operator"));
  const YamlNode operand = row.require("operand");
  parse_operand(operand, names);
  const bool single = items_.size() == 1 && !items_[0].high;
  if (operator_ != Operator::eq && operator_ != Operator::neq && !single) {
    operand.fail(fmt::format("{} takes one value, not a list or a range", operator_name()));
  }
}

void Comparison::parse_operand(const YamlNode& node, Names& names) {
  operand_ = node.is_list() ? join(node.strings(), ", ") : std::string(trim(node.text()));
  if (operand_ == "any") {
    items_.push_back({{Interval{}.low}, Bound{Interval{}.high}});
    return;
  }
  const auto bound = [&](std::string_view text) -> Bound {
    text = trim(text);
    if (text.starts_with('{') && text.ends_with('}')) {
      fixed_ = false;
      return {0, Expression::parse(text.substr(1, text.size() - 2), node, names, Type::number)};
    }
    const std::optional<double> number = parse_number(text);
    if (!number) {
      node.fail(
          fmt::format("'{}' is not an operand; write numbers and ranges, as in \"0x01..0x0C, 0xFF\", an expression "
                      "in braces, or any",
                      text));
    }
    return {*number};
  };
  for (std::string_view rest = operand_;;) {
    const std::size_t comma = find_outside_braces(rest, ",");
    const std::string_view text = rest.substr(0, comma);
    const std::size_t dots = find_outside_braces(text, "..");
    Item& item = items_.emplace_back(Item{bound(text.substr(0, dots))});
    if (dots != std::string_view::npos) item.high = bound(text.substr(dots + 2));
    if (item.high && !item.low.expression && !item.high->expression && item.low.constant > item.high->constant) {
      node.fail(fmt::format("the range {} runs backwards", trim(text)));
    }
    if (comma == std::string_view::npos) return;
    rest.remove_prefix(comma + 1);
  }
}

std::string_view Comparison::operator_name() const { return operator_names()[static_cast<std::size_t>(operator_)]; }

std::vector<Interval> Comparison::constant_intervals() const {
  std::vector<Interval> intervals;
  intervals.reserve(items_.size());
  for (const Item& item : items_)
    intervals.push_back({item.low.constant, (item.high ? *item.high : item.low).constant});
  return intervals;
}

std::optional<Interval> Comparison::sure_interval() const {
  if (!fixed_ || operator_ != Operator::eq) return std::nullopt;
  const Item& first = items_.front();
  return Interval{first.low.constant, (first.high ? *first.high : first.low).constant};
}

Value Comparison::resolve(const Context& context, std::vector<Interval>& intervals) const {
  intervals.clear();
  Value state = Value::of_truth(true);
  const auto work_out = [&](const Bound& bound) {
    const Value value = bound.expression ? bound.expression->evaluate(context) : Value::of_number(bound.constant);
    if (!value.is_known() && !state.is_absent()) state = value;
    return value.number();
  };
  for (const Item& item : items_) {
    const double low = work_out(item.low);
    intervals.push_back({low, item.high ? work_out(*item.high) : low});
  }
  return state;
}

bool Comparison::accepts(const std::vector<Interval>& intervals, double low, double high) const {
  const auto covers = [&](const Interval& interval) { return interval.low <= low && high <= interval.high; };
  const auto touches = [&](const Interval& interval) { return interval.low <= high && low <= interval.high; };
  switch (operator_) {
    case Operator::eq: return std::any_of(intervals.begin(), intervals.end(), covers);
    case Operator::neq: return std::none_of(intervals.begin(), intervals.end(), touches);
    case Operator::lt: return high < intervals[0].low;
    case Operator::lte: return high <= intervals[0].low;
    case Operator::gt: return low > intervals[0].low;
    default: return low >= intervals[0].low;
  }
}

std::string Comparison::expected(const std::vector<Interval>& intervals, std::uint32_t bits) const {
  const std::string prefix = operator_ == Operator::eq ? "" : std::string(operator_name()) + " ";
  if (fixed_) return prefix + operand_;
  const auto text = [&](double value) { return bits > 1 ? hex_number(value, bits) : number_text(value); };
  std::vector<std::string> parts;
  parts.reserve(intervals.size());
  for (const Interval& interval : intervals) {
    parts.push_back(text(interval.low) + (interval.low == interval.high ? "" : ".." + text(interval.high)));
  }
  return prefix + join(parts, ", ");
}

std::string Comparison::allowed_words(const std::vector<Interval>& intervals, std::uint32_t bits) const {
  if (operand_ == "any" && operator_ == Operator::eq) return "any value is allowed";
  const Slot& slot = *field_.slot;
  std::string list;
  for (std::size_t i = 0; i < intervals.size(); ++i) {
    const auto [low, high] = intervals[i];
    if (i != 0) list += i + 1 == intervals.size() ? ", or " : ", ";
    list += spell(low, slot.notation, bits);
    if (low != high) list.append(" to ") += spell(high, slot.notation, bits);
    const bool all_ones = low == high && (low == 0xFF || low == 0xFFFF) && (bits == 0 || low + 1 == std::exp2(bits));
    if (all_ones && !slot.all_ones.empty()) list.append(" for ").append(slot.all_ones);
  }
  const bool single = intervals.size() == 1 && intervals[0].low == intervals[0].high;
  constexpr std::array demands{"it must be",         "it must not be",       "it must be less than",
                               "it must be at most", "it must be more than", "it must be at least"};
  return list.insert(0, " ").insert(
      0, operator_ == Operator::eq && !single ? "allowed are" : demands[static_cast<std::size_t>(operator_)]);
}

std::string Comparison::meaning() const {
  const auto of_bound = [](const Bound& bound) {
    return bound.expression ? bound.expression->meaning() : fmt::format("{}", bound.constant);
  };
  std::string meaning = field_.meaning() + std::string(operator_name());
  for (const Item& item : items_) {
    meaning += fmt::format(" {} to {};", of_bound(item.low), of_bound(item.high ? *item.high : item.low));
  }
  return meaning;
}

const Slot* Comparison::counterpart() const {
  if (operator_ != Operator::eq || items_.size() != 1 || items_[0].high || !items_[0].low.expression) return nullptr;
  const SlotUse* const use = items_[0].low.expression->lone_slot();
  return use != nullptr ? use->slot : nullptr;
}

std::string Comparison::complaint(const std::vector<Interval>& intervals, double value, std::uint32_t bits) const {
  const Slot& slot = *field_.slot;
  std::string found;
  found.reserve(96);
  found.append(slot.label).append(" is ").append(spell(value, slot.notation, bits));
  if (const Slot* other = counterpart()) {
    return fmt::format("{}, but the {} is {}", found, other->label, spell(intervals[0].low, slot.notation, bits));
  }
  found.append("; ").append(allowed_words(intervals, bits));
  return found;
}

std::string Comparison::demand() const {
  if (const Slot* other = counterpart()) return fmt::format("it must equal the {}", other->label);
  return fixed_ ? allowed_words(constant_intervals(), 0) : "";
}

}  // namespace sigconform
