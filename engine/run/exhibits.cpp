#include "engine/run/exhibits.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/measure/shapes.h"

namespace sigconform {
namespace {

bool tests_movement(const Rule& rule) { return (rule.evidence & traced_movements) != 0; }

std::optional<Device> device_of(const Representation& representation, const Statement* statement) {
  if (!representation.technology.is_read() || !representation.device_type.is_read()) return std::nullopt;
  const Device device{representation.technology.value,
                      {representation.device_vendor.value, representation.device_type.value}};
  const bool declared = statement != nullptr && statement->claimed.technologies.contains(device.technology) &&
                        (device.identifier == Identifier() || statement->claimed.devices.contains(device.identifier));
  return declared ? device : Device{.is_undeclared = true};
}

/// A copy of a trace has the same, whatever its header says and wherever its origin is.
Digest hash_of_positions(const Representation& representation) {
  std::string positions;
  for (const std::size_t id : {channel::X, channel::Y}) {
    std::int64_t origin = 0;
    representation.channels[id].values.for_each([&](std::size_t index, std::int64_t value) {
      if (index == 0) origin = value;
      positions += std::to_string(value - origin) + ' ';
    });
  }
  return sha256(as_bytes(positions));
}

/// `number` counts from 1. The findings of a format without representations have 0.
TraceResult result_of_trace(const JudgedRecord& record, std::size_t number) {
  const auto is_against_it = [&](const Finding& finding) {
    return tests_movement(record.judge.plan().book->rules[finding.rule]) &&
           std::max<std::size_t>(finding.place.representation, 1) == number;
  };
  const RecordDetails& more = record.result.more();
  if (more.omitted.empty() && more.untested.empty() && std::ranges::none_of(more.findings, is_against_it)) {
    return TraceResult::passes;
  }
  const bool misdirected = record.facts.evidence->stimulus == evidence::lines &&
                           shows_wrong_axes(find_strokes(record.facts.record.format, record.facts.representation()));
  return misdirected ? TraceResult::misdirected : TraceResult::fails;
}

bool fails_by_trace(const Rulebook& book, const RecordResult& result) {
  const RecordDetails& more = result.more();
  const auto is_other_error = [&](const Finding& finding) {
    const Rule& rule = book.rules[finding.rule];
    return std::max(rule.severity, rule.table_severity) == Severity::error && !tests_movement(rule);
  };
  return result.verdict == Verdict::fail && more.untested.empty() && more.omitted.empty() &&
         std::ranges::none_of(more.findings, is_other_error);
}

std::size_t highest_level_tested(const JudgedRecord& record) {
  const Plan& plan = record.judge.plan();
  const auto is_decided = [&](std::size_t level) { return record.result.levels[level] != Verdict::inconclusive; };
  for (std::size_t i = 0; i < plan.rules.size() && is_decided(2); ++i) {
    const bool ran = record.results[i] == Result::pass || record.results[i] == Result::fail;
    const Rule& rule = plan.book->rules[plan.rules[i]];
    if (ran && (rule.evidence & level_3_evidence) != 0 && rule.table_severity == Severity::error) return 2;
  }
  return plan.request.level >= 2 && is_decided(1) ? 1 : 0;
}

void note_channels(const Representation& representation, Exhibit& exhibit) {
  for (std::size_t id = 0; id < channel_count; ++id) {
    const Channel& channel = representation.channels[id];
    if (channel.has(preamble::constant)) exhibit.constant_channels |= 1U << id;
    if (channel.values.count != 0) exhibit.sampled_channels |= 1U << id;
  }
}

/// Returns the words for the vote, if the movement passes by it.
std::optional<std::string> count_votes(const Exhibit::Key& key, const Exhibits& exhibits) {
  Exhibit all;
  for (auto each = exhibits.lower_bound({key.set, key.format, key.devices}); each != exhibits.end(); ++each) {
    if (each->first.set != key.set || each->first.format != key.format || each->first.devices != key.devices) break;
    all.merge(each->second);
  }
  const auto count = [&](TraceResult wanted) {
    return static_cast<std::size_t>(
        std::ranges::count_if(all.traces, [&](const auto& entry) { return entry.second == wanted; }));
  };
  if (count(TraceResult::misdirected) != 0 || 2 * count(TraceResult::passes) <= all.traces.size()) return std::nullopt;
  return fmt::format("{} of {} different traces pass", count(TraceResult::passes), all.traces.size());
}

void outvote(const Rulebook& book, const std::string& vote, RecordResult& record, FindingCounts& counts) {
  RecordDetails& details = *record.details;
  details.vote = vote;
  for (Finding& finding : details.findings) {
    if (!tests_movement(book.rules[finding.rule])) continue;
    details.measurements.push_back({finding.rule, finding.place.representation, "this trace is outvoted, as " + vote});
    if (std::exchange(finding.severity, Severity::warning) == Severity::warning) continue;
    --counts.errors;
    ++counts.warnings;
  }
  record.verdict = Verdict::pass;
  record.levels[2] = Verdict::partial;
  if (record.annex_a == Verdict::fail) record.annex_a = Verdict::pass;
}

}  // namespace

void add_to_exhibits(const JudgedRecord& record, Exhibits& exhibits) {
  const Plan& plan = record.judge.plan();
  const Evidence& given = *record.facts.evidence;
  std::vector<std::shared_ptr<const PenData>> sources = given.further_sources;
  if (given.source) sources.push_back(given.source);
  if (plan.request.level < 3) sources.clear();
  const bool is_traced = plan.request.level == 3 && (plan.request.evidence & traced_movements) != 0;
  Exhibit::Key key{record.set, plan.format, {}, 0, is_traced && fails_by_trace(*plan.book, record.result)};
  Exhibit own{.levels = record.result.levels};
  for (std::size_t index = 0; index < record.facts.count(scope::representation); ++index) {
    record.facts.enter(scope::representation, index);
    const Representation& representation = record.facts.representation();
    if (const std::optional<Device> device = device_of(representation, given.statement.get()))
      key.devices.insert(*device);
    note_channels(representation, own);
    if (!is_traced) continue;
    TraceResult& trace = own.traces[hash_of_positions(representation)];
    trace = std::max(trace, result_of_trace(record, index + 1));
  }
  const auto passes = [](const auto& entry) { return entry.second == TraceResult::passes; };
  if (key.fails_by_trace && std::ranges::none_of(own.traces, passes)) own.without_good_trace = {record.result.sha256};
  own.tested[record.result.sha256] = highest_level_tested(record);
  for (const std::shared_ptr<const PenData>& source : sources) {
    key.assumed |= source->assumed_channels;
    for (const PenAssumption& assumption : source->assumptions) own.assumptions.insert(assumption.text);
  }
  for (const Measurement& note : record.result.more().measurements) {
    if (!note.shortfall.empty()) own.shortfalls.emplace(note.shortfall.text(), note.name);
  }
  own.tally = {.records = 1, .sightings = record.judge.take_sightings()};

  Exhibit& exhibit = exhibits[key];
  exhibit.merge(own);
  exhibit.tally.rules.resize(plan.book->rules.size());
  for (std::size_t i = 0; i < plan.rules.size(); ++i) ++exhibit.tally.rules[plan.rules[i]].of(record.results[i]);
}

void vote_among_traces(const Rulebook& book, Tally& tally, RunResult& run) {
  if (run.counts(Severity::warning)) return;  // an outvoted trace would fail by its warning
  std::map<std::pair<std::size_t, Digest>, std::string> outvoted;
  for (auto& [key, exhibit] : tally.exhibits) {
    const std::optional<std::string> vote = key.fails_by_trace ? count_votes(key, tally.exhibits) : std::nullopt;
    if (!vote) continue;
    for (const auto& entry : exhibit.tested) outvoted[{key.set, entry.first}] = *vote;
    for (const Digest& digest : exhibit.without_good_trace) exhibit.tested[digest] = 1;
    exhibit.levels[2] = Verdict::partial;
    for (std::size_t rule = 0; rule < book.rules.size(); ++rule) {
      if (!tests_movement(book.rules[rule])) continue;
      const std::uint64_t failed = exhibit.tally.rules[rule].of(Result::fail);
      for (FormatTally* each : {&exhibit.tally, &tally.formats[key.format]}) {
        each->rules[rule].of(Result::fail) -= failed;
        each->rules[rule].of(Result::pass) += failed;
      }
    }
  }
  for (RecordResult& record : run.records) {
    const auto vote = outvoted.find({record.set, record.sha256});
    if (vote != outvoted.end() && fails_by_trace(book, record)) outvote(book, vote->second, record, tally.findings);
  }
}

}  // namespace sigconform
