#include "engine/judge/routine.h"

#include <algorithm>

namespace sigconform {
namespace {

using Node = Expression::Node;
using Operation = Expression::Operation;

// Misread records have any make-up, and a routine takes a kilobyte or two.
constexpr std::size_t most_routines = 4096;

class RoutineMaker {
 public:
  /// Without `has_makeup`, nothing is settled.
  RoutineMaker(const Plan& plan, std::size_t scope, const Context& context, bool has_makeup)
      : plan_(plan), scope_(scope), context_(context), has_makeup_(has_makeup) {}

  Routine make(std::size_t member) && {
    const Plan::ScopePlan& here = plan_.scopes[scope_];
    if (!here.of_members.empty()) add_rows(here.of_members[member]);
    add_rows(here.rows);
    for (const std::size_t index : here.probes) {
      const Probe& probe = plan_.book->probes[index];
      const std::optional<Value> value = settled(probe.holds.root());
      if (value && (value->is_false() || value->is_absent())) continue;
      out_.questions.push_back({&open_part(probe.holds.root()), probe.by_member, static_cast<std::uint32_t>(index),
                                probe.by_member ? 1U << member : 1});
    }
    return std::move(out_);
  }

 private:
  Settled::Part settled_part(const SlotUse& use) const {
    const Slot& slot = *use.slot;
    const bool of_other_member = slot.scope == scope_ && use.index(context_.positions) != context_.positions[scope_];
    return has_makeup_ && slot.settled.by_scope == scope_ && !of_other_member ? slot.settled.part
                                                                              : Settled::Part::nothing;
  }

  std::optional<Value> settled(const SlotUse& use) const {
    if (has_makeup_ && use.member && use.slot->needs_instance && plan_.book->vocabulary->scope_of(use) == scope_ &&
        !context_.subject.enter(use.slot->scope, *use.member)) {
      return Value::absent();
    }
    const Settled::Part part = settled_part(use);
    if (part == Settled::Part::nothing) return std::nullopt;
    const Value value = context_.read(use);
    const bool is_zero = part == Settled::Part::zero && value.is_false();
    return part == Settled::Part::value || value.is_absent() || is_zero ? std::optional(value) : std::nullopt;
  }

  /// Whether the field is there, and the row accepts whatever its bits can hold.
  bool is_sure(const Plan::PlainRow& row) const {
    const Slot& slot = *row.field.slot;
    if (settled_part(row.field) == Settled::Part::nothing || slot.locate == nullptr) return false;
    const std::uint32_t bits = slot.locate(context_.subject, row.field.index(context_.positions)).bits;
    return context_.read(row.field).is_known() && bits != 0 && row.sure.holds_all_of(bits);
  }

  bool is_settled_test_for_zero(const Node& node) const {
    if (node.operation != Operation::equal && node.operation != Operation::not_equal) return false;
    return node.argument(0).operation == Operation::slot && settled_part(node.argument(0).use) >= Settled::Part::zero &&
           node.argument(1).operation == Operation::constant && node.argument(1).constant.is_false();
  }

  /// The value, if no slot that the make-up leaves open can change it.
  std::optional<Value> settled(const Node& node) const {
    if (node.operation == Operation::slot) return settled(node.use);
    if (is_settled_test_for_zero(node)) return node.evaluate(context_);
    const bool is_junction = node.operation == Operation::logical_and || node.operation == Operation::logical_or;
    bool all = has_makeup_;
    for (std::size_t i = 0; i < node.distances.size() && node.distances[i] != 0; ++i) {
      const std::optional<Value> argument = settled(node.argument(i));
      all = all && argument;
      if (!argument) continue;
      if (Expression::needs_all_arguments(node.operation) && argument->is_absent()) return argument;
      if (is_junction && argument->is_known() && argument->is_true() == (node.operation == Operation::logical_or))
        return argument;
    }
    return all ? std::optional(node.evaluate(context_)) : std::nullopt;
  }

  /// Of `true and b`, or `false or b`, only b is left.
  const Node& open_part(const Node& node) const {
    if (node.operation != Operation::logical_and && node.operation != Operation::logical_or) return node;
    const std::optional<Value> first = settled(node.argument(0));
    const bool is_neutral =
        first && first->is_known() && first->is_true() == (node.operation == Operation::logical_and);
    return is_neutral ? open_part(node.argument(1)) : node;
  }

  void add_rows(const Plan::Rows& rows) {
    for (const Plan::PlainRow& row : rows.plain) {
      const std::optional<Value> value = settled(row.field);
      if (is_sure(row) || (value && value->is_known() && row.sure.holds(value->number()))) {
        out_.passed.push_back(row.entry.position);
      } else if (!value || !value->is_absent()) {
        out_.rows.plain.push_back(row);
      }
    }
    for (std::size_t i = 0; i < rows.steps.size(); i += 1 + rows.steps[i].later) {
      add_group(std::span(rows.steps).subspan(i, 1 + rows.steps[i].later));
    }
  }

  void add_group(std::span<const Plan::Step> group) {
    std::vector<Plan::Step>& steps = out_.rows.steps;
    const std::size_t first = steps.size();
    bool is_guarded = false;
    for (Plan::Step step : group) {
      if (step.when != nullptr) {
        const std::optional<Value> applies = settled(*step.when);
        if (applies && (applies->is_false() || applies->is_absent())) {
          if (step.guarded != 0) return;
          continue;
        }
        step.when = applies && applies->is_true() ? nullptr : &open_part(*step.when);
      }
      is_guarded = is_guarded || (step.when != nullptr && step.guarded != 0);
      if (step.when == nullptr && !is_guarded && is_done(step)) continue;
      if (step.holds != nullptr) step.holds = &open_part(*step.holds);
      steps.push_back(step);
    }
    Plan::link_group(std::span(steps).subspan(first));
  }

  /// For a step that is always reached: whether the make-up leaves nothing of it to run.
  bool is_done(const Plan::Step& step) {
    if (step.check == nullptr) return step.entry.group->figures.empty();
    const std::optional<Value> value = step.holds != nullptr ? settled(*step.holds) : settled(step.comparison->field());
    if (!value) return false;
    if (step.holds == nullptr || !value->is_true()) return value->is_absent();
    out_.passed.push_back(step.entry.position);
    return true;
  }

  const Plan& plan_;
  std::size_t scope_;
  const Context& context_;
  bool has_makeup_;
  Routine out_;
};

}  // namespace

Routine& Routines::find(const Plan& plan, std::size_t scope, std::size_t member, std::uint32_t makeup,
                        const Context& context) {
  const std::uint64_t key = key_of(scope, member, makeup);
  if (const auto known = all_.find(key); known != all_.end()) return known->second;
  if (makeup != Subject::no_makeup && all_.size() >= most_routines)
    return find(plan, scope, member, Subject::no_makeup, context);
  return all_.emplace(key, RoutineMaker(plan, scope, context, makeup != Subject::no_makeup).make(member)).first->second;
}

}  // namespace sigconform
