#include "engine/judge/judge.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "engine/base/text.h"

namespace sigconform {
namespace {

void raise_to(Result& result, Result other) { result = std::max(result, other); }

void hold_to_bounds(const Figure& figure, const Context& context, TakenFigure& taken) {
  const auto number = [&](const std::optional<Expression>& bound) -> std::optional<double> {
    const Value value = bound ? bound->evaluate(context) : Value::absent();
    return value.is_known() ? std::optional(value.number()) : std::nullopt;
  };
  const std::optional<double> least = taken.least = number(figure.least);
  const std::optional<double> most = taken.most = number(figure.most);
  taken.out_of_bounds = taken.value && ((least && *taken.value < *least) || (most && *taken.value > *most));
  if (!taken.allowed.empty() || (!least && !most)) return;
  const std::string unit = taken.unit.empty() ? "" : " " + taken.unit;
  if (!most) {
    taken.allowed = number_text(*least) + unit + " or more";
  } else if (least == most) {
    taken.allowed = number_text(*most) + unit;
  } else {
    taken.allowed = (least ? number_text(*least) + " to " : "up to ") + number_text(*most) + unit;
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
      judge_whole_operand(row, value, context);
    } else if (value.is_unreadable()) {
      note_untested(row.entry.position, value.reason(), context.subject);
    }
  }
}

[[gnu::noinline]] void Judge::judge_whole_operand(const Plan::PlainRow& row, Value value, const Context& context) {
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
      take_figures(step->entry, context);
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

[[gnu::always_inline]] inline void Judge::judge_instance(std::size_t scope, std::size_t index, Context& context) {
  const Plan::ScopePlan& here = plan_.scopes[scope];
  instance_reason_.reset();
  const auto judge_rows = [&](const Plan::Rows& rows) {
    judge_plain_rows(rows.plain, context);
    if (!rows.steps.empty()) judge_steps(rows.steps, context);
  };
  if (!here.of_members.empty()) judge_rows(here.of_members[index]);
  judge_rows(here.rows);
  if (!open_questions_[scope].empty()) ask(open_questions_[scope], index, context);
  if (!here.inner_scopes.empty()) judge_inner_scopes(here, context);
}

Judge::Marks& Judge::marks_of(std::uint32_t position) {
  Marks& marks = marks_[position];
  if (marks.faults == 0 && !marks.reason) marked_.push_back(position);
  return marks;
}

Judgement& Judge::judge(Subject& subject) {
  for (const std::uint32_t position : marked_) marks_[position] = {};
  marked_.clear();
  judgement_.results.assign(plan_.rules.size(), Result::not_applicable);
  judgement_.surplus.clear();
  judgement_.faults.clear();
  judgement_.obstacles.clear();
  judgement_.reasons.clear();
  judgement_.figures.clear();
  judgement_.figure_counts.clear();
  const Rulebook& book = *plan_.book;
  for (const std::uint32_t position : plan_.lacking_evidence) {
    note_untested(position, why_not_run(book, book.rules[plan_.rules[position]], plan_.request).c_str(), subject);
  }
  Context context{subject};
  judge_instance(0, 0, context);

  std::ranges::sort(marked_);
  for (const std::uint32_t position : marked_) {
    const Marks& marks = marks_[position];
    if (marks.faults > max_faults_per_rule)
      judgement_.surplus.push_back({position, marks.faults - max_faults_per_rule});
    if (marks.reason) judgement_.obstacles.push_back({position, *marks.reason});
  }
  return judgement_;
}

void Judge::judge_inner_scopes(const Plan::ScopePlan& outer, Context& context) {
  for (const std::size_t scope : outer.inner_scopes) {
    open_faults_.clear();
    const std::size_t count = context.subject.count(scope);
    for (std::size_t index = 0; index < count; ++index) {
      context.positions[scope] = index;
      if (context.subject.enter(scope, index)) judge_instance(scope, index, context);
    }
  }
}

Value Judge::compare_series(const Comparison& comparison, const Series& series) {
  const Series::Summary summary = series.summary();
  const bool is_sure = summary.count == 0 || comparison.accepts(operand_, summary.low, summary.high);
  series_fault_ = is_sure ? SeriesFault{} : comparison.find_fault(operand_, series);
  if (series_fault_.count != 0) return Value::of_truth(false);
  if (!summary.complete) return Value::unreadable();
  return summary.count == 0 ? Value::absent() : Value::of_truth(true);
}

/// A question is asked only until it is answered.
void Judge::ask(std::vector<std::size_t>& open, std::size_t index, const Context& context) {
  std::erase_if(open, [&](std::size_t number) {
    const Question& question = plan_.book->questions[number];
    const std::uint32_t bit = question.by_member ? 1U << index : 1;
    if ((sightings_[number] & bit) != 0) return false;
    const Value value = question.holds.evaluate(context);
    if (!value.is_true() && (!value.is_unreadable() || question.by_member)) return false;
    sightings_[number] |= bit;
    return !question.by_member;
  });
}

Sightings Judge::take_sightings() {
  open_questions_.resize(plan_.scopes.size());
  for (std::size_t scope = 0; scope < plan_.scopes.size(); ++scope)
    open_questions_[scope] = plan_.scopes[scope].questions;
  return std::exchange(sightings_, Sightings(plan_.book->questions.size()));
}

void Judge::take_figures(const Plan::Entry& entry, const Context& context) {
  for (const Figure& figure : entry.group->figures) {
    if (figure.when && !figure.when->evaluate(context).is_true()) continue;
    const Value value = figure.value ? figure.value->evaluate(context) : Value::unreadable();
    if (value.is_absent()) continue;
    judgement_.figure_counts.resize(plan_.rules.size());
    if (++judgement_.figure_counts[entry.position] > max_figures_per_rule) continue;
    judgement_.figures.push_back({plan_.rules[entry.position], &figure, context.positions,
                                  value.is_known() ? std::optional(value.number()) : std::nullopt,
                                  figure.name.render(context), figure.unit.render(context),
                                  figure.allowed.render(context)});
    hold_to_bounds(figure, context, judgement_.figures.back());
  }
}

void Judge::note_fault(const Plan::Entry& entry, const Check& check, const Context& context) {
  judgement_.results[entry.position] = Result::fail;
  for (const OpenFault& open : open_faults_) {
    if (open.group != entry.group) continue;
    if (open.fault) ++judgement_.faults[*open.fault].count;
    return;
  }
  const bool is_kept = ++marks_of(entry.position).faults <= max_faults_per_rule;
  if (plan_.book->vocabulary->scopes[entry.group->scope].merges)
    open_faults_.push_back({entry.group, is_kept ? std::optional(judgement_.faults.size()) : std::nullopt});
  if (!is_kept) return;
  if (!describer_) describer_.emplace(*plan_.book, plan_.format);
  judgement_.faults.push_back(
      describer_->describe({plan_.rules[entry.position], *entry.group, check, operand_, series_fault_}, context));
}

void Judge::note_untested(std::uint32_t position, const char* reason, Subject& subject) {
  Marks& marks = marks_of(position);
  if (marks.reason) return;
  raise_to(judgement_.results[position], Result::not_tested);
  if (reason == nullptr && !instance_reason_) instance_reason_ = index_of_reason(subject.obstacle());
  marks.reason = reason != nullptr ? index_of_reason(reason) : instance_reason_;
}

[[gnu::noinline]] std::uint32_t Judge::index_of_reason(std::string_view text) {
  std::vector<std::string>& reasons = judgement_.reasons;
  const auto index = static_cast<std::uint32_t>(std::find(reasons.begin(), reasons.end(), text) - reasons.begin());
  if (index == reasons.size()) reasons.emplace_back(text);
  return index;
}

}  // namespace sigconform
