#include "engine/judge/judge.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "engine/base/text.h"

namespace sigconform {
namespace {

void raise_to(Result& result, Result other) { result = std::max(result, other); }

void hold_to_bounds(const Figure& figure, const Context& context, Reading& reading) {
  const auto number = [&](const std::optional<Expression>& bound) -> std::optional<double> {
    const Value value = bound ? bound->evaluate(context) : Value::absent();
    return value.is_known() ? std::optional(value.number()) : std::nullopt;
  };
  const std::optional<double> least = number(figure.least);
  const std::optional<double> most = number(figure.most);
  reading.out_of_bounds = reading.value && ((least && *reading.value < *least) || (most && *reading.value > *most));
  if (!reading.allowed.empty() || (!least && !most)) return;
  const std::string unit = reading.unit.empty() ? "" : " " + reading.unit;
  if (!most) {
    reading.allowed = number_text(*least) + unit + " or more";
  } else if (least == most) {
    reading.allowed = number_text(*most) + unit;
  } else {
    reading.allowed = (least ? number_text(*least) + " to " : "up to ") + number_text(*most) + unit;
  }
}

}  // namespace

[[gnu::always_inline]] inline Value Judge::compare(const Comparison& comparison, const Context& context) {
  // The field is read last, since reading the operand's slots would end the life of a series.
  const auto [operand, state] = comparison.resolve(context, operand_room_);
  const Value value = context.read(comparison.field());
  if (value.is_absent()) return value;
  if (!state.is_known()) return state;
  if (!value.is_known()) return value;
  operand_ = operand;
  if (comparison.field().slot->type == Type::series) return compare_series(comparison, value.series());
  return Value::of_truth(comparison.accepts(operand, value.number()));
}

[[gnu::always_inline]] inline void Judge::judge_plain_rows(std::span<const Plan::PlainRow> rows,
                                                           const Context& context) {
  Result* const results = judgement_.results.data();
  for (const Plan::PlainRow& row : rows) {
    const Value value = context.read(row.field);
    if (value.is_known() && row.sure.holds(value.number())) [[likely]] {
      raise_to(results[row.entry.position], Result::pass);
    } else if (value.is_known()) {
      judge_doubtful_row(row, value, context);
    } else if (value.is_unreadable()) {
      note_untested(row.entry.position, value.reason(), context.subject);
    }
  }
}

[[gnu::noinline]] void Judge::judge_doubtful_row(const Plan::PlainRow& row, Value value, const Context& context) {
  const Check& check = row.entry.group->checks.front();
  operand_ = check.comparison->resolve(context, operand_room_).intervals;
  if (!check.comparison->accepts(operand_, value.number())) return note_fault(row.entry, check, context);
  raise_to(judgement_.results[row.entry.position], Result::pass);
}

void Judge::judge_steps(std::span<const Plan::Step> steps, const Context& context) {
  Result* const results = judgement_.results.data();
  const CheckGroup* failed = nullptr;
  for (const Plan::Step* step = steps.data(); step != steps.data() + steps.size(); ++step) {
    if (step->when != nullptr) {
      const Value applies = step->when->evaluate(context);
      if (!applies.is_true()) {
        if (applies.is_unreadable()) note_untested(step->entry.position, applies.reason(), context.subject);
        step += step->guarded;
        continue;
      }
    }
    if (step->check == nullptr) {
      take_readings(step->entry, context);
      continue;
    }
    const Value value = step->holds != nullptr ? step->holds->evaluate(context) : compare(*step->comparison, context);
    if (value.is_true()) {
      raise_to(results[step->entry.position], Result::pass);
    } else if (value.is_unreadable()) {
      note_untested(step->entry.position, value.reason(), context.subject);
    } else if (value.is_false() && std::exchange(failed, step->entry.group) != step->entry.group) {
      note_fault(step->entry, *step->check, context);
      // A warning leaves the verdict open, so it still matters whether the other checks can be made.
      if (step->later != 0 && plan_.book->rules[plan_.rules[step->entry.position]].severity == Severity::error)
        step += step->later;
    }
  }
}

[[gnu::always_inline]] inline void Judge::note_passed(const Routine& routine) {
  Result* const results = judgement_.results.data();
  for (const std::uint32_t position : routine.passed) raise_to(results[position], Result::pass);
}

[[gnu::always_inline]] inline void Judge::judge_instance(Routine& routine, const Plan::ScopePlan& here,
                                                         Context& context) {
  obstacle_.reset();
  if (!routine.rows.plain.empty()) judge_plain_rows(routine.rows.plain, context);
  if (!routine.rows.steps.empty()) judge_steps(routine.rows.steps, context);
  if (!routine.questions.empty()) ask(routine.questions, context);
  if (!here.inner_scopes.empty()) judge_inner_scopes(here, context);
}

Judge::Trouble& Judge::trouble_of(std::uint32_t position) {
  troubled_[position / 64] |= std::uint64_t{1} << position % 64;
  return troubles_[position];
}

template <typename Visitor>
void Judge::take_troubles(Visitor visit) {
  for (std::uint32_t word = 0; word < troubled_.size(); ++word) {
    for (std::uint64_t left = troubled_[word]; left != 0; left &= left - 1) {
      const std::uint32_t position = 64 * word + static_cast<std::uint32_t>(std::countr_zero(left));
      visit(position, std::exchange(troubles_[position], {}));
    }
    troubled_[word] = 0;
  }
}

Judgement& Judge::judge(Subject& subject) {
  // There are any only if the last subject ran out of memory.
  take_troubles([](std::uint32_t /*position*/, const Trouble& /*trouble*/) {});
  judgement_.results.assign(plan_.rules.size(), Result::not_applicable);
  judgement_.surplus.clear();
  judgement_.faults.clear();
  judgement_.obstructions.clear();
  judgement_.reasons.clear();
  judgement_.readings.clear();
  judgement_.reading_counts.clear();
  const Rulebook& book = *plan_.book;
  for (const std::uint32_t position : plan_.lacking_evidence) {
    note_untested(position, why_not_run(book, book.rules[plan_.rules[position]], plan_.request).c_str(), subject);
  }
  Context context{subject};
  Routine& routine = routines_.of(plan_, 0, 0, Subject::no_makeup, context);
  note_passed(routine);
  judge_instance(routine, plan_.scopes[0], context);
  take_troubles([this](std::uint32_t position, const Trouble& trouble) {
    if (trouble.faults > max_faults_per_rule)
      judgement_.surplus.push_back({position, trouble.faults - max_faults_per_rule});
    if (trouble.reason) judgement_.obstructions.push_back({position, *trouble.reason});
  });
  return judgement_;
}

void Judge::judge_inner_scopes(const Plan::ScopePlan& outer, Context& context) {
  for (const std::size_t scope : outer.inner_scopes) {
    open_faults_.clear();
    const Plan::ScopePlan& here = plan_.scopes[scope];
    const std::size_t count = context.subject.count(scope);
    const Scope& about = plan_.book->vocabulary->scopes[scope];
    const bool has_makeup = about.has_makeup;
    const bool has_members = !about.members.empty();
    Routine* routine = nullptr;
    std::uint32_t last_makeup = Subject::no_makeup;
    for (std::size_t index = 0; index < count; ++index) {
      context.positions[scope] = index;
      if (!context.subject.enter(scope, index)) continue;
      const std::uint32_t makeup = has_makeup ? context.subject.makeup(scope, index) : Subject::no_makeup;
      if (std::exchange(last_makeup, makeup) != makeup || has_members || routine == nullptr) {
        routine = &routines_.of(plan_, scope, has_members ? index : 0, makeup, context);
        note_passed(*routine);
      }
      judge_instance(*routine, here, context);
    }
  }
}

Value Judge::compare_series(const Comparison& comparison, const Series& series) {
  const Series::Summary summary = series.summary();
  const bool is_sure = summary.count == 0 || comparison.accepts(operand_, summary.low, summary.high);
  offender_ = is_sure ? Offender{} : comparison.find_offender(operand_, series);
  if (offender_.count != 0) return Value::of_truth(false);
  if (!summary.complete) return Value::unreadable();
  return summary.count == 0 ? Value::absent() : Value::of_truth(true);
}

/// A probe is asked only until it is answered.
void Judge::ask(std::vector<Routine::Question>& open, const Context& context) {
  const auto is_answered = [&](const Routine::Question& question) {
    return (sightings_[question.index] & question.bit) != 0;
  };
  bool any_answered = false;
  for (const Routine::Question& question : open) {
    if (!is_answered(question)) {
      const Value value = question.holds->evaluate(context);
      if (!value.is_true() && (!value.is_unreadable() || question.by_member)) continue;
      sightings_[question.index] |= question.bit;
    }
    any_answered = true;
  }
  if (any_answered) std::erase_if(open, is_answered);
}

void Judge::take_readings(const Plan::Entry& entry, const Context& context) {
  for (const Figure& figure : entry.group->figures) {
    if (figure.when && !figure.when->evaluate(context).is_true()) continue;
    const Value value = figure.value ? figure.value->evaluate(context) : Value::unreadable();
    if (value.is_absent()) continue;
    judgement_.reading_counts.resize(plan_.rules.size());
    if (++judgement_.reading_counts[entry.position] > max_readings_per_rule) continue;
    judgement_.readings.push_back({plan_.rules[entry.position], &figure, context.positions,
                                   value.is_known() ? std::optional(value.number()) : std::nullopt,
                                   figure.name.render(context), figure.unit.render(context),
                                   figure.allowed.render(context)});
    hold_to_bounds(figure, context, judgement_.readings.back());
  }
}

void Judge::note_fault(const Plan::Entry& entry, const Check& check, const Context& context) {
  judgement_.results[entry.position] = Result::fail;
  for (const OpenFault& open : open_faults_) {
    if (open.group != entry.group) continue;
    if (open.fault) ++judgement_.faults[*open.fault].count;
    return;
  }
  const bool is_kept = ++trouble_of(entry.position).faults <= max_faults_per_rule;
  if (plan_.book->vocabulary->scopes[entry.group->scope].merges)
    open_faults_.push_back({entry.group, is_kept ? std::optional(judgement_.faults.size()) : std::nullopt});
  if (is_kept) add_fault(entry, check, context);
}

[[gnu::noinline]] void Judge::add_fault(const Plan::Entry& entry, const Check& check, const Context& context) {
  if (!describer_) describer_.emplace(*plan_.book, plan_.format);
  describer_->describe({plan_.rules[entry.position], *entry.group, check, operand_, offender_}, context,
                       judgement_.faults.emplace_back());
}

void Judge::note_untested(std::uint32_t position, const char* reason, Subject& subject) {
  Trouble& trouble = trouble_of(position);
  if (trouble.reason) return;
  raise_to(judgement_.results[position], Result::not_tested);
  if (reason == nullptr && !obstacle_) obstacle_ = index_of_reason(subject.obstacle());
  trouble.reason = reason != nullptr ? index_of_reason(reason) : obstacle_;
}

[[gnu::noinline]] std::uint32_t Judge::index_of_reason(std::string_view text) {
  std::vector<std::string>& reasons = judgement_.reasons;
  const auto index = static_cast<std::uint32_t>(std::find(reasons.begin(), reasons.end(), text) - reasons.begin());
  if (index == reasons.size()) reasons.emplace_back(text);
  return index;
}

}  // namespace sigconform
