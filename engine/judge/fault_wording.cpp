#include "engine/judge/fault_wording.h"

#include <algorithm>
#include <utility>

#include "engine/base/text.h"

namespace sigconform {

CheckWording::CheckWording(const Rulebook& book, std::size_t format, const Rule& rule, Check original,
                           const std::vector<Hint>& field_hints)
    : check(std::move(original)),
      title(rule.title),
      fixed{rule.id, book.requirement_ids(rule, format), book.clause(rule, format)} {
  if (check.at) fixed.field = book.vocabulary->name_of(*check.at);
  for (Hint& hint : std::exchange(check.hints, {})) advice.push_back({std::move(hint)});
  for (const Hint& hint : field_hints) advice.push_back({hint, true});
  for (Advice& each : advice) {
    std::erase_if(each.hint.breaks, [&](std::size_t index) {
      return rule.table_severity == Severity::warning || !contains(book.requirements[index].formats, format);
    });
    for (const std::size_t index : each.hint.breaks) each.broken.push_back(book.requirements[index].id);
  }
}

void FaultWording::add_check_values(const Check& check, Intervals operand, std::uint32_t bits, const Context& context,
                                    WordValues& values) {
  const Value actual = context.fault[fault_actual];
  values.add_figure(actual.number());
  values.add_number(bits << 1U | (actual.is_known() ? 1U : 0U));
  if (check.comparison && !check.comparison->is_fixed()) {
    for (const Interval& interval : operand) {
      values.add_figure(interval.low);
      values.add_figure(interval.high);
    }
  }
  for (const Phrase* phrase : {&check.message, &check.expected, &check.actual}) phrase->add_values(context, values);
}

void FaultWording::add_advice_values(const CheckWording& common, std::size_t advice, const Context& context,
                                     WordValues& values) {
  values.add_number(advice);
  common.advice[advice].hint.text.add_values(context, values);
}

FindingWords FaultWording::make_words() const {
  const Check& check = common_->check;
  WordValues::Reader values(values_);
  const double actual = values.figure();
  const bool is_known = (values.peek() & 1U) != 0;
  const auto bits = static_cast<std::uint32_t>(values.number() >> 1U);
  FindingWords words = common_->fixed;
  if (is_known) words.actual = bits > 1 ? hex_number(actual, bits) : number_text(actual);
  if (check.comparison) {
    std::vector<Interval> operand = check.comparison->intervals();
    for (Interval& interval : operand) {
      if (!check.comparison->is_fixed()) interval = {values.figure(), values.figure()};
    }
    words.expected = check.comparison->expected(operand, bits);
    words.message = check.comparison->complaint(operand, actual, bits);
  } else {
    words.expected = common_->title;
    words.message = "this does not hold: " + words.expected;
    if (is_known) words.message += "; " + std::string(check.at->slot->label) + " is " + number_text(actual);
  }
  if (!check.message.empty()) words.message = check.message.render(values);
  if (!check.expected.empty()) words.expected = check.expected.render(values);
  if (!check.actual.empty()) words.actual = check.actual.render(values);
  if (words.actual.empty()) words.actual = words.message;
  add_advice(values, words);
  return words;
}

void FaultWording::add_advice(WordValues::Reader& values, FindingWords& words) const {
  std::string cause;
  while (!values.at_end()) {
    const CheckWording::Advice& advice = common_->advice[as_size(values.number())];
    std::string text = advice.hint.text.render(values);
    std::string& place = advice.hint.is_cause ? cause : words.hint;
    if (place.empty()) place = std::move(text);
    for (const std::string& id : advice.broken) {
      if (std::count(words.requirements.begin(), words.requirements.end(), id) == 0) words.requirements.push_back(id);
    }
  }
  if (!cause.empty()) words.message += "; " + cause;
}

}  // namespace sigconform
