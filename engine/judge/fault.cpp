#include "engine/judge/fault.h"

#include <algorithm>
#include <utility>

#include "engine/base/text.h"

namespace sigconform {
namespace {

Value with_bytes_reversed(Value value, const Location& location) {
  if (!value.is_known() || location.bits < 16 || location.bits > 32 || value.number() < 0) return Value::absent();
  auto rest = static_cast<std::uint64_t>(value.number());
  std::uint64_t reversed = 0;
  for (std::uint32_t i = 0; i < location.bits / 8; ++i, rest >>= 8U) reversed = reversed << 8U | (rest & 0xFFU);
  return Value::of_number(static_cast<double>(reversed));
}

std::uint32_t counted_from_1(std::size_t index) { return static_cast<std::uint32_t>(index + 1); }

/// Finds the bytes and the place, and gives the value there.
Value locate_fault(const SlotUse& at, const Offender& offender, const Context& context, Fault& fault) {
  const Slot& slot = *at.slot;
  if (at.member) fault.place[slot.scope] = counted_from_1(*at.member);
  const Value value = context.read(at);
  if (slot.type == Type::series && value.is_known() && offender.count != 0) {
    fault.location = value.series().locate(offender.index);
    fault.place[value.series().summary().scope] = counted_from_1(offender.index);
    fault.count = offender.count;
    return Value::of_number(offender.value);
  }
  if (slot.locate != nullptr) fault.location = slot.locate(context.subject, at.index(context.positions));
  return slot.type == Type::number || slot.type == Type::truth ? value : Value::absent();
}

}  // namespace

Fault FaultDescriber::describe(const Failure& failure, Context context) {
  const Check& check = failure.check;
  Fault fault{.rule = failure.rule};
  for (std::size_t scope = failure.group.scope; scope != 0; scope = book_->vocabulary->scopes[scope].parent) {
    fault.place[scope] = counted_from_1(context.positions[scope]);
  }
  Value actual = Value::absent();
  if (check.comparison) actual = locate_fault(check.comparison->field(), failure.offender, context, fault);
  if (check.at && (!check.comparison || check.at->slot != check.comparison->field().slot)) {
    const Value there = locate_fault(*check.at, {}, context, fault);
    if (check.holds) actual = there;
    if (check.comparison) fault.location.bits = 0;
  }
  context.fault[fault_actual] = actual;
  if (check.comparison) context.fault[fault_expected] = Value::of_number(failure.operand[0].low);
  context.fault[fault_reversed] = with_bytes_reversed(actual, fault.location);
  context.fault[fault_count] = Value::of_number(static_cast<double>(fault.count));
  // A hint for a field sees the instance that the field lies in.
  const bool at_member = check.at && check.at->member;
  if (at_member) at_field_.emplace(context).positions[check.at->slot->scope] = *check.at->member;
  choose_advice(check, context, at_member ? *at_field_ : context);

  make_key(failure, context, fault.location.bits);
  KeptWords& kept = place_for_key();
  if (!kept.words) kept = {std::make_shared<FaultWords>(make_words(failure, context, fault.location.bits)), key_};
  fault.words = kept.words;
  return fault;
}

/// A key has two places. If neither has its words, the older words make room.
FaultDescriber::KeptWords& FaultDescriber::place_for_key() {
  auto& [newer, older] = kept_[as_size(key_.hash() % places_for_words)];
  if (newer.key == key_) return newer;
  if (older.key == key_) return older;
  older = std::exchange(newer, {});
  return newer;
}

/// The first hint and the first cause for which there is evidence, and any that shows a requirement to be broken.
void FaultDescriber::choose_advice(const Check& check, const Context& context, const Context& at_field) {
  advice_.clear();
  std::array<bool, 2> has_words{};  // of a hint, and of a cause
  const auto consider = [&](const Hint& hint, const Context& where) {
    bool& is_said = has_words[hint.is_cause ? 1 : 0];
    if ((is_said && hint.breaks.empty()) || (hint.when && !hint.when->evaluate(where).is_true())) return;
    advice_.push_back({&hint, &where});
    is_said = is_said || !hint.text.is_blank(where);
  };
  for (const Hint& hint : check.hints) consider(hint, context);
  if (!check.at) return;
  const auto [first, last] = hints_by_field_.equal_range(check.at->slot);
  for (auto shared = first; shared != last; ++shared) consider(shared->second, at_field);
}

void FaultDescriber::make_key(const Failure& failure, const Context& context, std::uint32_t bits) {
  const Value actual = context.fault[fault_actual];
  key_.clear();
  key_.add_address(&failure.check);
  key_.add_figure(actual.number());
  key_.add_number(advice_.size() << 16U | bits << 1U | (actual.is_known() ? 1U : 0U));
  if (failure.check.comparison && !failure.check.comparison->is_fixed()) {
    for (const Interval& interval : failure.operand) {
      key_.add_figure(interval.low);
      key_.add_figure(interval.high);
    }
  }
  for (const Phrase* phrase : {&failure.check.message, &failure.check.expected, &failure.check.actual}) {
    phrase->add_values(context, key_);
  }
  for (const auto& [hint, where] : advice_) {
    key_.add_address(hint);
    hint->text.add_values(*where, key_);
  }
}

FaultWords FaultDescriber::make_words(const Failure& failure, const Context& context, std::uint32_t bits) const {
  const Rule& rule = book_->rules[failure.rule];
  const Check& check = failure.check;
  const Value actual = context.fault[fault_actual];
  FaultWords words{{rule.id, book_->requirement_ids(rule, format_), book_->clause(rule, format_)}};
  if (check.at) words.field = book_->vocabulary->name_of(*check.at);
  if (actual.is_known()) words.actual = bits > 1 ? hex_number(actual.number(), bits) : number_text(actual.number());
  if (check.comparison) {
    words.expected = check.comparison->expected(failure.operand, bits);
    words.message = check.comparison->complaint(failure.operand, actual.number(), bits);
  } else {
    words.expected = rule.title;
    words.message = "this does not hold: " + words.expected;
    if (actual.is_known())
      words.message += "; " + std::string(check.at->slot->label) + " is " + number_text(actual.number());
  }
  if (!check.message.empty()) words.message = check.message.render(context);
  if (!check.expected.empty()) words.expected = check.expected.render(context);
  if (!check.actual.empty()) words.actual = check.actual.render(context);
  if (words.actual.empty()) words.actual = words.message;
  add_advice(rule, words);
  return words;
}

void FaultDescriber::add_advice(const Rule& rule, FaultWords& words) const {
  std::string cause;
  for (const auto& [hint, where] : advice_) {
    std::string& text = hint->is_cause ? cause : words.hint;
    if (text.empty()) text = hint->text.render(*where);
    for (const std::size_t index : hint->breaks) {
      const Requirement& broken = book_->requirements[index];
      if (rule.table_severity == Severity::warning || !contains(broken.formats, format_)) continue;
      words.broken.push_back(index);
      if (std::count(words.requirements.begin(), words.requirements.end(), broken.id) == 0)
        words.requirements.push_back(broken.id);
    }
  }
  if (!cause.empty()) words.message += "; " + cause;
}

}  // namespace sigconform
