#include "engine/run/summary.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/judge/departures.h"

namespace sigconform {
namespace {

/// Rows that were changed in one way, for one reason, share an entry.
template <typename Wanted>
std::vector<SuiteChange> changes_where(const Rulebook& book, Wanted wanted) {
  std::vector<SuiteChange> changes;
  std::vector<std::vector<std::string>> ids;
  for (const Departure& departure : book.departures) {
    if (!wanted(departure)) continue;
    const auto same = std::find_if(changes.begin(), changes.end(), [&](const SuiteChange& known) {
      return known.change == departure.change.change && known.reason == departure.change.reason;
    });
    const auto index = static_cast<std::size_t>(same - changes.begin());
    if (index == changes.size()) changes.push_back(departure.change);
    ids.resize(changes.size());
    ids[index].push_back(departure.change.rule);
  }
  for (std::size_t i = 0; i < changes.size(); ++i) changes[i].rule = join(id_ranges(ids[i]), ", ");
  return changes;
}

std::string without_reason(const SuiteChange& change) {
  return (change.rule.empty() ? "" : change.rule + ": ") + change.change;
}

void weigh_campaign_suite(const SummaryInput& input, FormatSet formats, RunResult& run) {
  // No reason makes other rows the standard's.
  const auto is_barred = [&](const Departure& departure) {
    return (departure.requirement_formats & formats) != 0 ||
           (!departure.is_tolerance && touches_annex_a(departure, formats, input.request));
  };
  for (const SuiteChange& change : changes_where(input.book, is_barred)) {
    run.missing_evidence.push_back(
        fmt::format("a run with the standard's rows as they are shipped ({})", without_reason(change)));
  }
  for (const bool tolerances : {true, false}) {
    const auto lacks_reason = [&](const Departure& departure) {
      return departure.is_tolerance == tolerances && departure.change.reason.empty() && !is_barred(departure);
    };
    for (const SuiteChange& change : changes_where(input.book, lacks_reason)) {
      run.missing_evidence.push_back(fmt::format("a 'reason' {} for a deviation ({})",
                                                 tolerances ? "beside the tolerance's 'value'" : "in the suite",
                                                 without_reason(change)));
    }
  }
  const std::vector<SuiteChange> all = changes_where(input.book, [](const Departure& /*any*/) { return true; });
  run.deviations.insert(run.deviations.begin(), all.begin(), all.end());
}

/// A finding that the suite made a warning lets its record pass, and still breaks the requirement.
void fail_on_requirement(const SummaryInput& input, std::size_t index, RunResult& run) {
  run.verdict = Verdict::fail;
  for (const std::uint32_t cited : run.requirements[index].rules) {
    const Rule& rule = input.book.rules[cited];
    if (rule.table_severity != Severity::error || run.counts(rule.severity)) continue;
    for (std::size_t format = 0; format < input.tally.formats.size(); ++format) {
      const FormatTally& tally = input.tally.formats[format];
      if (tally.records == 0 || tally.rules[cited].of(Result::fail) == 0) continue;
      if (!input.book.cites(rule, index, format)) continue;
      run.formats[format].verdict = Verdict::fail;
      run.formats[format].levels[level_index(rule.level)] = Verdict::fail;
      run.levels[level_index(rule.level)] = Verdict::fail;
      std::vector<std::string>& failed = run.failed_by_warnings;
      if (failed.empty() || failed.back() != run.requirements[index].id) failed.push_back(run.requirements[index].id);
    }
  }
}

}  // namespace

void weigh_deviations(const SummaryInput& input, RunResult& run) {
  FormatSet formats = 0;
  for (std::size_t format = 0; format < input.tally.formats.size(); ++format) {
    if (input.tally.formats[format].records != 0) formats |= 1U << format;
  }
  run.annex_a_differences = changes_where(
      input.book, [&](const Departure& departure) { return touches_annex_a(departure, formats, input.request); });
  if (voids_annex_a(input.book, formats, input.request)) run.annex_a = Verdict::inconclusive;
  if (!input.certifies) return;
  const std::size_t missing_before = run.missing_evidence.size();
  weigh_campaign_suite(input, formats, run);
  if (run.missing_evidence.size() != missing_before) {
    run.verdict = std::max(run.verdict, Verdict::inconclusive);
    for (FormatResult& format : run.formats) {
      if (format.verdict == Verdict::pass) format.verdict = Verdict::inconclusive;
    }
  }
  for (std::size_t index = 0; index < run.requirements.size(); ++index) {
    if (run.requirements[index].result == Result::fail) fail_on_requirement(input, index, run);
  }
}

}  // namespace sigconform
