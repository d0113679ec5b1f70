#include "engine/judge/fault.h"

#include <utility>

#include "engine/base/bytes.h"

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

void FaultDescriber::describe(const Failure& failure, Context context, Fault& fault) {
  const Check& check = failure.check;
  fault.rule = failure.rule;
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

  const std::shared_ptr<const CheckWording>& common = common_wording(failure);
  values_.clear();
  FaultWording::add_check_values(check, failure.operand, fault.location.bits, context, values_);
  add_advice(*common, context);
  fault.words = words_of_values(common);
}

const std::shared_ptr<const CheckWording>& FaultDescriber::common_wording(const Failure& failure) {
  if (last_common_ == nullptr || last_common_->first != &failure.check)
    last_common_ = &*common_.try_emplace(&failure.check).first;
  std::shared_ptr<const CheckWording>& common = last_common_->second;
  if (!common) {
    common = std::make_shared<CheckWording>(*book_, format_, book_->rules[failure.rule], failure.check,
                                            hints_by_field_[failure.check.at ? failure.check.at->slot : nullptr]);
  }
  return common;
}

/// The first hint and the first cause for which there is evidence, and any that shows a requirement to be broken.
void FaultDescriber::add_advice(const CheckWording& common, Context& context) {
  std::array<bool, 2> has_words{};  // of a hint, and of a cause
  const std::optional<SlotUse>& at = common.check.at;
  for (std::size_t i = 0; i < common.advice.size(); ++i) {
    const Hint& hint = common.advice[i].hint;
    if (common.advice[i].is_for_field && at->member) context.positions[at->slot->scope] = *at->member;
    bool& is_said = has_words[hint.is_cause ? 1 : 0];
    if ((is_said && hint.breaks.empty()) || (hint.when && !hint.when->evaluate(context).is_true())) continue;
    FaultWording::add_advice_values(common, i, context, values_);
    broken_.insert(hint.breaks.begin(), hint.breaks.end());
    is_said = is_said || !hint.text.is_blank(context);
  }
}

/// Each hash has two places. New words take the second, and move to the first when they come again. So the many words
/// that come only once do not push out the usual ones.
SharedWords FaultDescriber::words_of_values(const std::shared_ptr<const CheckWording>& common) {
  const std::uint64_t hash =
      values_.hash() + reinterpret_cast<std::uintptr_t>(common.get()) / alignof(std::max_align_t);
  std::array<KeptWording, 2>& places = kept_[as_size(hash * 0x9E3779B97F4A7C15U >> (64 - place_bits))];
  const auto has_them = [&](const KeptWording& kept) {
    return kept.hash == hash && kept.wording && kept.wording->is_made_of(*common, values_);
  };
  if (has_them(places[0])) return SharedWords(places[0].wording);
  if (has_them(places[1])) {
    std::swap(places[0], places[1]);
    return SharedWords(places[0].wording);
  }
  KeptWording& place = places[places[0].wording ? 1 : 0];
  place = {hash, std::make_shared<FaultWording>(common, values_)};
  return SharedWords(place.wording);
}

}  // namespace sigconform
