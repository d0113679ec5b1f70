#include "engine/judge/fault.h"

#include <utility>

#include "engine/base/text.h"

namespace sigconform {
namespace {

// A checker may serve for as long as a program runs, so what it keeps must not grow for ever.
constexpr std::size_t most_known_words = 8192;

Value with_bytes_reversed(Value value, const Location& location) {
  if (!value.is_known() || location.bits < 16 || location.bits > 32 || value.number() < 0) return Value::absent();
  auto rest = static_cast<std::uint64_t>(value.number());
  std::uint64_t reversed = 0;
  for (std::uint32_t i = 0; i < location.bits / 8; ++i, rest >>= 8U) reversed = reversed << 8U | (rest & 0xFFU);
  return Value::of_number(static_cast<double>(reversed));
}

std::uint32_t counted_from_1(std::size_t index) { return static_cast<std::uint32_t>(index + 1); }

/// Finds the bytes and the place, and gives the value there.
Value locate_fault(const SlotUse& at, const SeriesFault& in_series, const Context& context, Fault& fault) {
  const Slot& slot = *at.slot;
  if (at.member) fault.place[slot.scope] = counted_from_1(*at.member);
  const Value value = context.read(at);
  if (slot.type == Type::series && value.is_known() && in_series.count != 0) {
    fault.location = value.series().locate(in_series.index);
    fault.place[value.series().summary().scope] = counted_from_1(in_series.index);
    fault.count = in_series.count;
    return Value::of_number(in_series.value);
  }
  if (slot.locate != nullptr) fault.location = slot.locate(context.subject, at.index(context.positions));
  return slot.type == Type::number || slot.type == Type::truth ? value : Value::absent();
}

}  // namespace

FaultDescriber::FaultDescriber(const Rulebook& book, std::size_t format) : book_(&book), format_(format) {
  for (FieldHint& shared : book.field_hints()) hints_by_field_[shared.field].push_back(std::move(shared.hint));
}

Fault FaultDescriber::describe(const FailedCheck& failed, Context context) {
  const Check& check = failed.check;
  Fault fault{.rule = failed.rule};
  for (std::size_t scope = failed.group.scope; scope != 0; scope = book_->vocabulary->scopes[scope].parent) {
    fault.place[scope] = counted_from_1(context.positions[scope]);
  }
  Value actual = Value::absent();
  if (check.comparison) actual = locate_fault(check.comparison->field(), failed.in_series, context, fault);
  if (check.at && (!check.comparison || check.at->slot != check.comparison->field().slot)) {
    const Value there = locate_fault(*check.at, {}, context, fault);
    if (check.holds) actual = there;
    if (check.comparison) fault.location.bits = 0;
  }
  context.fault[fault_actual] = actual;
  if (check.comparison) context.fault[fault_expected] = Value::of_number(failed.operand[0].low);
  context.fault[fault_reversed] = with_bytes_reversed(actual, fault.location);
  context.fault[fault_count] = Value::of_number(static_cast<double>(fault.count));

  FindingWords words = words_of(failed, fault.location.bits, context);
  add_hints(failed, context, words);
  fault.words = share(std::move(words));
  return fault;
}

/// `bits` is the width of the value that failed.
FindingWords FaultDescriber::words_of(const FailedCheck& failed, std::uint32_t bits, const Context& context) const {
  const Rule& rule = book_->rules[failed.rule];
  const Check& check = failed.check;
  const Value actual = context.fault[fault_actual];
  FindingWords words{rule.id, book_->requirement_ids(rule, format_), book_->clause(rule, format_)};
  if (check.at) words.field = book_->vocabulary->name_of(*check.at);
  if (actual.is_known()) words.actual = bits > 1 ? hex_number(actual.number(), bits) : number_text(actual.number());
  if (check.comparison) {
    words.expected = check.comparison->expected(failed.operand, bits);
    words.message = check.comparison->complaint(failed.operand, actual.number(), bits);
  } else {
    words.expected = rule.title;
    words.message = "this does not hold: " + rule.title;
    if (actual.is_known())
      words.message += "; " + std::string(check.at->slot->label) + " is " + number_text(actual.number());
  }
  if (!check.message.empty()) words.message = check.message.render(context);
  if (!check.expected.empty()) words.expected = check.expected.render(context);
  if (!check.actual.empty()) words.actual = check.actual.render(context);
  if (words.actual.empty()) words.actual = words.message;
  return words;
}

/// The first hint and the first cause for which there is evidence, and the requirements that any of them breaks.
void FaultDescriber::add_hints(const FailedCheck& failed, Context context, FindingWords& words) {
  const bool can_break = book_->rules[failed.rule].table_severity == Severity::error;
  std::string cause;
  const auto add = [&](const Hint& hint) {
    std::string& text = hint.is_cause ? cause : words.hint;
    if ((!text.empty() && hint.breaks.empty()) || (hint.when && !hint.when->evaluate(context).is_true())) return;
    if (text.empty()) text = hint.text.render(context);
    for (const std::size_t index : hint.breaks) {
      const Requirement& requirement = book_->requirements[index];
      if (!can_break || !contains(requirement.formats, format_)) continue;
      broken_.insert(index);
      if (std::ranges::count(words.requirements, requirement.id) == 0) words.requirements.push_back(requirement.id);
    }
  };
  std::ranges::for_each(failed.check.hints, add);
  if (const std::optional<SlotUse>& at = failed.check.at) {
    // A field's hints see the instance that the field lies in.
    if (at->member) context.positions[at->slot->scope] = *at->member;
    std::ranges::for_each(hints_by_field_[at->slot], add);
  }
  if (!cause.empty()) words.message += "; " + cause;
}

SharedWords FaultDescriber::share(FindingWords words) {
  if (known_words_.size() == most_known_words) known_words_.clear();
  std::size_t hash = 0;
  for (const std::string* text : {&words.id, &words.field, &words.expected, &words.actual, &words.message, &words.hint})
    hash = 31 * hash + std::hash<std::string>{}(*text);
  SharedWords& known = known_words_[hash];
  if (!known || *known != words) known = std::make_shared<const FindingWords>(std::move(words));
  return known;
}

}  // namespace sigconform
