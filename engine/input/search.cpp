#include "engine/input/search.h"

#include <fmt/format.h>

#include <algorithm>

namespace sigconform {

InputPlace InputPlace::inside(std::string_view layer) const {
  InputPlace inner = *this;
  ++inner.depth;
  inner.decoded_from = layer;
  inner.is_whole_file = false;
  return inner;
}

bool lies_within(std::string_view member, std::string_view outer) {
  return member.starts_with(outer) && (member.size() == outer.size() ||
                                       std::string_view("!#/").find(member[outer.size()]) != std::string_view::npos);
}

void Search::answer(const FoundRecord& found) {
  ledger.enter(Fate::judged, found.content.bytes.size());
  if (!peeked) return visit(found);
  peeked = std::max(*peeked, found.state == FoundRecord::State::record ? Holding::record : Holding::unknown);
}

void Search::report(const InputPlace& place, const InputProblem& problem, ByteView bytes) {
  if (budget.exhausted()) return;
  InputProblem told =
      place.is_volume && problem.state == FoundRecord::State::no_record ? InputProblem::volume() : problem;
  if (place.is_namesake) told.cause += "; it counts as a record, since one stands under the same key or element name";
  log(place, [&] { return "no record can be taken from it: " + told.cause; });
  answer({.state = told.state,
          .member = place.member,
          .content = {bytes},
          .cause = told.cause,
          .is_other_file = told.is_other_file && place.is_whole_file});
}

void Search::report_foreign(const InputPlace& place, const InputProblem& problem, ByteView bytes) {
  // What a limit or a cipher keeps us from reading may hold a record.
  if (!peeked || problem.state == FoundRecord::State::untestable) report(place, problem, bytes);
}

bool Search::came_to_nothing(const InputPlace& place, std::uint64_t before) const {
  const bool asked_for_less = part.size() > place.member.size() && lies_within(part, place.member);
  return outcomes() == before && !asked_for_less;
}

void Search::pass_over(const InputPlace& place, Fate fate, std::uint64_t size) {
  if (peeked) return;
  log(place, [&] { return fmt::format("skipped ({}), as {}", count_of(size, "byte"), reason_of(fate)); });
  ledger.enter(fate, size, file, place.member);
}

bool Search::open_wrapper(const InputPlace& place, std::uint64_t size) {
  if (place.depth >= options.limits.max_nesting) {
    report(place, InputProblem::too_deep(options.limits));
    return false;
  }
  ledger.enter(Fate::wrapper, size);
  return true;
}

std::optional<InputPlace> Search::place_of_part(const InputPlace& place, std::string_view layer,
                                                const std::string& name, const Wrapping& stated) {
  if (peeked == Holding::record || !budget.spend(ExpansionBudget::cost_of_a_part)) return std::nullopt;
  InputPlace inner = place.inside(layer);
  inner.member += name;
  if (stated.cbeff_owner || stated.cbeff_type || stated.names_signature) {
    inner.wrapping = stated;
    inner.wrapping.unknown_header_size = place.wrapping.unknown_header_size;
    inner.wrapping.unexamined_bytes = place.wrapping.unexamined_bytes;
  }
  return inner;
}

Holding Search::peek(ByteView bytes, const InputPlace& place) {
  Ledger unused;
  Search trial{options, visit, unused, budget, file, {}, nullptr, Holding::nothing};
  unwrap(trial, bytes, place);
  budget = trial.budget;
  return trial.peeked.value_or(Holding::nothing);
}

void Search::take_remark(ByteView bytes, const InputPlace& archive, const std::string& name, Fate fate) {
  std::optional<InputPlace> inner = place_of_part(archive, {}, name);
  if (!inner || !budget.spend(bytes.size())) return;
  inner->inclusion = Inclusion::matched;
  if (peek(bytes, *inner) == Holding::record) return unwrap(*this, bytes, *inner);
  pass_over(*inner, fate, bytes.size());
}

void Search::unwrap_or_pass_over(ByteView bytes, const InputPlace& place, Fate fate) {
  if (peeked || peek(bytes, place) != Holding::nothing) {
    unwrap(*this, bytes, place);
  } else {
    pass_over(place, fate, bytes.size());
  }
}

}  // namespace sigconform
