#include "engine/judge/judge.h"

#include <algorithm>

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

Judgement& Judge::judge(const Plan& plan, Subject& subject, Sightings* sightings) {
  plan_ = &plan;
  sightings_ = sightings;
  judgement_.results.assign(plan.rules.size(), Result::not_applicable);
  judgement_.fault_counts.clear();
  judgement_.faults.clear();
  judgement_.obstructions.clear();
  judgement_.reasons.clear();
  judgement_.readings.clear();
  judgement_.reading_counts.clear();
  obstructed_.clear();
  for (const std::uint32_t position : plan.lacking_evidence) {
    note_untested(position, why_not_run(*plan.book, plan.book->rules[plan.rules[position]], plan.request).c_str(),
                  subject);
  }
  Context context{subject};
  judge_scope(0, context);
  return judgement_;
}

void Judge::judge_rows(const Plan::Rows& rows, const Context& context) {
  Result* const results = judgement_.results.data();
  for (const Plan::PlainRow& row : rows.plain) {
    const Value value = row.read(context.subject, row.has_member ? row.member : context.positions[row.index_scope]);
    if (value.is_absent()) continue;
    if (value.is_known() && value.number() >= row.sure.low && value.number() <= row.sure.high) {
      raise_to(results[row.entry.position], Result::pass);
    } else {
      judge_group(row.entry, context);
    }
  }
  for (const Plan::Entry& entry : rows.others) judge_group(entry, context);
}

void Judge::judge_scope(std::size_t scope, Context& context) {
  const Plan::ScopePlan& here = plan_->scopes[scope];
  judge_rows(here.rows, context);
  for (const Plan::MemberRows& member : here.of_members) {
    if (context.subject.enter(member.scope, member.member)) judge_rows(member.rows, context);
  }
  if (sightings_ != nullptr) {
    const std::uint32_t* const seen = sightings_->data();
    const std::uint32_t this_member = 1U << context.positions[scope] % 32;
    for (const auto& [index, by_member] : here.probes) {
      const std::uint32_t bit = by_member ? this_member : 1;
      if ((seen[index] & bit) == 0) ask_probe(index, bit, context);
    }
  }
  for (const std::size_t inner : here.inner_scopes) {
    open_faults_.clear();
    const std::size_t count = context.subject.count(inner);
    for (std::size_t index = 0; index < count; ++index) {
      context.positions[inner] = index;
      if (context.subject.enter(inner, index)) judge_scope(inner, context);
    }
  }
}

void Judge::ask_probe(std::size_t index, std::uint32_t bit, const Context& context) {
  const Probe& probe = plan_->book->probes[index];
  const Value value = probe.holds.evaluate(context);
  if (value.is_true() || (value.is_unreadable() && !probe.by_member)) (*sightings_)[index] |= bit;
}

void Judge::judge_group(const Plan::Entry& entry, const Context& context) {
  const auto applies = [&](const std::optional<Expression>& when) {
    if (!when) return true;
    const Value value = when->evaluate(context);
    if (value.is_unreadable()) note_untested(entry.position, value.reason(), context.subject);
    return value.is_true();
  };
  if (!applies(entry.group->when)) return;
  if (!entry.group->figures.empty()) take_readings(entry, context);
  bool failed = false;
  for (const Check& check : entry.group->checks) {
    if (!applies(check.when)) continue;
    Offender offender;
    const Value value = check.holds ? check.holds->evaluate(context) : compare(*check.comparison, context, offender);
    if (value.is_true()) {
      raise_to(judgement_.results[entry.position], Result::pass);
    } else if (value.is_unreadable()) {
      note_untested(entry.position, value.reason(), context.subject);
    } else if (value.is_false() && !failed) {
      note_fault(entry, check, context, offender);
      failed = true;
      // A warning leaves the verdict open, so it still matters whether the other checks can be made.
      if (plan_->book->rules[plan_->rules[entry.position]].severity == Severity::error) return;
    }
  }
}

Value Judge::compare(const Comparison& comparison, const Context& context, Offender& offender) {
  // The field is read last, since reading the operand's slots would end the life of a series.
  const Value operand = comparison.resolve(context, intervals_);
  const Value value = context.read(comparison.field());
  if (value.is_absent()) return value;
  if (!operand.is_known()) return operand;
  if (!value.is_known()) return value;
  if (comparison.field().slot->type != Type::series)
    return Value::of_truth(comparison.accepts(intervals_, value.number()));

  const Series::Summary summary = value.series().summary();
  if (summary.count != 0 && !comparison.accepts(intervals_, summary.low, summary.high)) {
    value.series().scan([&](std::size_t index, double number) {
      if (!comparison.accepts(intervals_, number) && offender.count++ == 0) offender = {index, number, 1};
    });
  }
  if (offender.count != 0) return Value::of_truth(false);
  if (!summary.complete) return Value::unreadable();
  return summary.count == 0 ? Value::absent() : Value::of_truth(true);
}

void Judge::take_readings(const Plan::Entry& entry, const Context& context) {
  for (const Figure& figure : entry.group->figures) {
    if (figure.when && !figure.when->evaluate(context).is_true()) continue;
    const Value value = figure.value ? figure.value->evaluate(context) : Value::unreadable();
    if (value.is_absent()) continue;
    judgement_.reading_counts.resize(plan_->rules.size());
    if (++judgement_.reading_counts[entry.position] > max_readings_per_rule) continue;
    judgement_.readings.push_back({plan_->rules[entry.position], &figure, context.positions,
                                   value.is_known() ? std::optional(value.number()) : std::nullopt,
                                   figure.name.render(context), figure.unit.render(context),
                                   figure.allowed.render(context)});
    hold_to_bounds(figure, context, judgement_.readings.back());
  }
}

void Judge::note_fault(const Plan::Entry& entry, const Check& check, const Context& context, const Offender& offender) {
  judgement_.results[entry.position] = Result::fail;
  for (const OpenFault& open : open_faults_) {
    if (open.group != entry.group) continue;
    if (open.fault) ++judgement_.faults[*open.fault].count;
    return;
  }
  judgement_.fault_counts.resize(plan_->rules.size());
  std::optional<std::size_t> kept;
  if (++judgement_.fault_counts[entry.position] <= max_faults_per_rule) {
    kept = judgement_.faults.size();
    judgement_.faults.push_back(
        describe_fault(*plan_->book, plan_->rules[entry.position], *entry.group, check, context, intervals_, offender));
  }
  if (plan_->book->vocabulary->scopes[entry.group->scope].merges) open_faults_.push_back({entry.group, kept});
}

void Judge::note_untested(std::uint32_t position, const char* reason, Subject& subject) {
  obstructed_.resize(plan_->rules.size());
  if (obstructed_[position]) return;
  obstructed_[position] = true;
  raise_to(judgement_.results[position], Result::not_tested);
  std::vector<std::string>& reasons = judgement_.reasons;
  const std::string text = reason != nullptr ? reason : subject.obstacle();
  const auto index = static_cast<std::size_t>(std::find(reasons.begin(), reasons.end(), text) - reasons.begin());
  if (index == reasons.size()) reasons.push_back(text);
  judgement_.obstructions.push_back({position, index});
}

}  // namespace sigconform
