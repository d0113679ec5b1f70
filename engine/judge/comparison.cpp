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
  const bool single = intervals_.size() == 1 && !has_range_;
  if (operator_ != Operator::eq && operator_ != Operator::neq && !single) {
    operand.fail(fmt::format("{} takes one value, not a list or a range", operator_name()));
  }
}

void Comparison::parse_operand(const YamlNode& node, Names& names) {
  operand_ = node.is_list() ? join(node.strings(), ", ") : std::string(trim(node.text()));
  if (operand_ == "any") {
    intervals_.emplace_back();
    has_range_ = true;
    return;
  }
  for (std::string_view rest = operand_;;) {
    const std::size_t comma = find_outside_braces(rest, ",");
    parse_item(rest.substr(0, comma), node, names);
    if (comma == std::string_view::npos) return;
    rest.remove_prefix(comma + 1);
  }
}

void Comparison::parse_item(std::string_view text, const YamlNode& node, Names& names) {
  const std::size_t computed_before = computed_.size();
  const auto bound = [&](std::string_view part, bool gives_low, bool gives_high) {
    part = trim(part);
    if (part.starts_with('{') && part.ends_with('}')) {
      computed_.push_back({intervals_.size(), gives_low, gives_high,
                           Expression::parse(part.substr(1, part.size() - 2), node, names, Type::number)});
      return 0.0;
    }
    const std::optional<double> number = parse_number(part);
    if (!number) {
      node.fail(
          fmt::format("'{}' is not an operand; write numbers and ranges, as in \"0x01..0x0C, 0xFF\", an expression "
                      "in braces, or any",
                      part));
    }
    return *number;
  };
  const std::size_t dots = find_outside_braces(text, "..");
  const bool is_range = dots != std::string_view::npos;
  const double low = bound(text.substr(0, dots), true, !is_range);
  const double high = is_range ? bound(text.substr(dots + 2), false, true) : low;
  if (computed_.size() == computed_before && low > high)
    node.fail(fmt::format("the range {} runs backwards", trim(text)));
  has_range_ = has_range_ || is_range;
  intervals_.push_back({low, high});
}

std::string_view Comparison::operator_name() const { return operator_names()[static_cast<std::size_t>(operator_)]; }

std::optional<Interval> Comparison::sure_interval() const {
  return computed_.empty() && operator_ == Operator::eq ? std::optional(intervals_.front()) : std::nullopt;
}

Comparison::Resolved Comparison::work_out(const Context& context, std::vector<Interval>& room) const {
  const std::size_t size = intervals_.size();
  if (room.size() < size) room.resize(size);
  for (std::size_t i = 0; i < size; ++i) room[i] = intervals_[i];
  Value state = Value::of_truth(true);
  for (const Computed& each : computed_) {
    const Value value = each.expression.evaluate(context);
    if (!value.is_known() && !state.is_absent()) state = value;
    if (each.gives_low) room[each.interval].low = value.number();
    if (each.gives_high) room[each.interval].high = value.number();
  }
  return {{room.data(), size}, state};
}

SeriesFault Comparison::find_fault(Intervals intervals, const Series& series) const {
  if (operator_ == Operator::eq && intervals.size() == 1) {
    if (const std::optional<SeriesFault> found = series.find_outside(intervals[0])) return *found;
  }
  SeriesFault fault;
  series.scan([&](std::size_t first, std::span<const double> values) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (!accepts(intervals, values[i]) && fault.count++ == 0) fault = {first + i, values[i], 1};
    }
  });
  return fault;
}

std::string Comparison::expected(Intervals intervals, std::uint32_t bits) const {
  const std::string prefix = operator_ == Operator::eq ? "" : std::string(operator_name()) + " ";
  if (computed_.empty()) return prefix + operand_;
  const auto text = [&](double value) { return bits > 1 ? hex_number(value, bits) : number_text(value); };
  std::vector<std::string> parts;
  parts.reserve(intervals.size());
  for (const Interval& interval : intervals) {
    parts.push_back(text(interval.low) + (interval.low == interval.high ? "" : ".." + text(interval.high)));
  }
  return prefix + join(parts, ", ");
}

std::string Comparison::allowed_words(Intervals intervals, std::uint32_t bits) const {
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

std::string Comparison::fingerprint() const {
  std::vector<std::array<std::string, 2>> ends;
  ends.reserve(intervals_.size());
  for (const auto& [low, high] : intervals_) ends.push_back({fmt::format("{}", low), fmt::format("{}", high)});
  for (const Computed& each : computed_) {
    if (each.gives_low) ends[each.interval][0] = each.expression.fingerprint();
    if (each.gives_high) ends[each.interval][1] = each.expression.fingerprint();
  }
  std::string fingerprint = field_.fingerprint() + std::string(operator_name());
  for (const auto& [low, high] : ends) fingerprint += fmt::format(" {} to {};", low, high);
  return fingerprint;
}

const Slot* Comparison::counterpart() const {
  if (operator_ != Operator::eq || intervals_.size() != 1 || has_range_ || computed_.empty()) return nullptr;
  const SlotUse* const use = computed_.front().expression.lone_slot();
  return use != nullptr ? use->slot : nullptr;
}

std::string Comparison::complaint(Intervals intervals, double value, std::uint32_t bits) const {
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
  return computed_.empty() ? allowed_words(intervals_, 0) : "";
}

}  // namespace sigconform
