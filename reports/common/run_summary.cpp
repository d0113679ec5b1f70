#include "reports/common/run_summary.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

namespace sigconform {
namespace {

bool has_container(const RecordResult& record, std::size_t index) {
  return index < 16 && (unsigned{record.containers} >> index & 1U) != 0;
}

}  // namespace

RecordTally tally_records(const RunResult& run) {
  RecordTally tally;
  for (const RecordResult& record : run.records) {
    ++tally.records;
    if (record.verdict == Verdict::pass) ++tally.passed;
    if (record.verdict == Verdict::fail) ++tally.failed;
    if (record.is_other_file) ++tally.other_files;
  }
  tally.inconclusive = tally.records - tally.passed - tally.failed;
  return tally;
}

std::vector<const RuleResult*> ranked_faults(const RunResult& run) {
  std::vector<const RuleResult*> faults;
  for (const RuleResult& rule : run.rules) {
    if (rule.fail != 0) faults.push_back(&rule);
  }
  std::stable_sort(faults.begin(), faults.end(), [](const RuleResult* a, const RuleResult* b) {
    return std::tie(a->severity, a->fail) > std::tie(b->severity, b->fail);
  });
  return faults;
}

std::vector<const RuleResult*> take_out_consequences(const RunResult& run, std::vector<const RuleResult*>& faults) {
  std::vector<bool> follows(run.rules.size());
  std::vector<bool> stands_alone(run.rules.size());
  for (const RecordResult& record : run.records) {
    for (const Finding& finding : record.more().findings)
      (finding.follows ? follows : stands_alone)[finding.rule] = true;
  }
  const auto rest = std::stable_partition(faults.begin(), faults.end(), [&](const RuleResult* rule) {
    const auto index = static_cast<std::size_t>(rule - run.rules.data());
    return stands_alone[index] || !follows[index];
  });
  std::vector<const RuleResult*> consequences(rest, faults.end());
  faults.erase(rest, faults.end());
  return consequences;
}

std::vector<NamedCount> containers_met(const RunResult& run) {
  std::vector<NamedCount> met;
  for (const std::string& name : run.container_names) met.push_back({name});
  for (const RecordResult& record : run.records) {
    if (record.containers == 0) continue;
    for (std::size_t i = 0; i < met.size(); ++i) met[i].count += has_container(record, i) ? 1U : 0U;
  }
  std::erase_if(met, [](const NamedCount& container) { return container.count == 0; });
  return met;
}

std::vector<std::string> containers_of(const RunResult& run, const RecordResult& record) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < run.container_names.size(); ++i) {
    if (has_container(record, i)) names.push_back(run.container_names[i]);
  }
  return names;
}

std::vector<std::string> rule_ids(const RunResult& run, const std::vector<std::uint32_t>& rules) {
  std::vector<std::string> ids;
  ids.reserve(rules.size());
  for (const std::uint32_t rule : rules) ids.push_back(run.rules[rule].id);
  return ids;
}

bool plain_and_alike(const RecordResult& first, const RecordResult& second) {
  const auto said = [](const RecordResult& record) {
    return std::tie(record.hashed, record.format, record.set, record.verdict, record.annex_a, record.levels,
                    record.containers);
  };
  return !first.details && !second.details && said(first) == said(second);
}

std::string seconds_text(const RunResult& run) { return fmt::format("{:.3f}", run.seconds); }

}  // namespace sigconform
