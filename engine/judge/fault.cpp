#include "engine/judge/fault.h"

#include "engine/base/text.h"

namespace sigconform {
namespace {

Value with_bytes_reversed(Value value, const Location& location) {
  if (!value.is_known() || location.bits < 16 || location.bits > 32 || value.number() < 0) return Value::absent();
  Bytes bytes;
  append_big_endian(bytes, static_cast<std::uint64_t>(value.number()), location.bits / 8);
  return Value::of_number(static_cast<double>(*little_endian_at(bytes, 0, bytes.size())));
}

/// Finds the bytes and the place, and gives the value there.
Value locate_fault(const SlotUse& at, const Offender& offender, Context& context, Fault& fault) {
  const Slot& slot = *at.slot;
  if (at.member) fault.place[slot.scope] = *at.member;
  const Value value = context.read(at);
  if (slot.type == Type::series && value.is_known() && offender.count != 0) {
    fault.location = value.series().locate(offender.index);
    fault.place[value.series().summary().scope] = offender.index;
    fault.count = offender.count;
    return Value::of_number(offender.value);
  }
  if (slot.locate != nullptr) fault.location = slot.locate(context.subject, at.index(context.positions));
  return slot.type == Type::number || slot.type == Type::truth ? value : Value::absent();
}

/// The first hint and the first cause for which there is evidence.
class Advice {
 public:
  void consider(const Hint& hint, const Context& context) {
    std::string& text = hint.is_cause ? cause_ : hint_;
    if ((!text.empty() && hint.breaks.empty()) || (hint.when && !hint.when->evaluate(context).is_true())) return;
    if (text.empty()) text = hint.text.render(context);
    broken_.insert(broken_.end(), hint.breaks.begin(), hint.breaks.end());
  }

  void add_to(Fault& fault) {
    if (!cause_.empty()) fault.message += "; " + cause_;
    fault.hint = std::move(hint_);
    fault.broken = std::move(broken_);
  }

 private:
  std::string hint_;
  std::string cause_;
  std::vector<std::size_t> broken_;
};

void advise(const Rulebook& book, const Check& check, Context& context, Fault& fault) {
  Advice advice;
  for (const Hint& hint : check.hints) advice.consider(hint, context);
  if (check.at) {
    context.positions[check.at->slot->scope] = check.at->index(context.positions);
    for (const FieldHint& shared : book.hints) {
      if (shared.field == check.at->slot) advice.consider(shared.hint, context);
    }
  }
  advice.add_to(fault);
}

}  // namespace

Fault describe_fault(const Rulebook& book, std::uint32_t rule, const CheckGroup& group, const Check& check,
                     Context context, const std::vector<Interval>& intervals, const Offender& offender) {
  const Vocabulary& vocabulary = *book.vocabulary;
  Fault fault{.rule = rule};
  for (std::size_t scope = group.scope; scope != 0; scope = vocabulary.scopes[scope].parent) {
    fault.place[scope] = context.positions[scope];
  }
  Value actual = Value::absent();
  if (check.comparison) actual = locate_fault(check.comparison->field(), offender, context, fault);
  if (check.at && (!check.comparison || check.at->slot != check.comparison->field().slot)) {
    const Value there = locate_fault(*check.at, {}, context, fault);
    if (check.holds) actual = there;
    if (check.comparison) fault.location.bits = 0;
  }
  if (check.at) fault.field = vocabulary.name_of(*check.at);
  const std::uint32_t bits = fault.location.bits;
  context.fault = {actual, check.comparison ? Value::of_number(intervals[0].low) : Value::absent(),
                   with_bytes_reversed(actual, fault.location), Value::of_number(static_cast<double>(fault.count))};

  if (actual.is_known()) fault.actual = bits > 1 ? hex_number(actual.number(), bits) : number_text(actual.number());
  if (check.comparison) {
    fault.expected = check.comparison->expected(intervals, bits);
    fault.message = check.comparison->complaint(intervals, actual.number(), bits);
  } else {
    fault.expected = book.rules[rule].title;
    fault.message = "this does not hold: " + fault.expected;
    if (actual.is_known())
      fault.message += "; " + std::string(check.at->slot->label) + " is " + number_text(actual.number());
  }
  if (!check.message.empty()) fault.message = check.message.render(context);
  if (!check.expected.empty()) fault.expected = check.expected.render(context);
  if (!check.actual.empty()) fault.actual = check.actual.render(context);
  if (fault.actual.empty()) fault.actual = fault.message;
  advise(book, check, context, fault);
  return fault;
}

}  // namespace sigconform
