#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "engine/base/text.h"
#include "engine/baseline/baseline.h"

namespace sigconform {
namespace {

/// The records that raise each doubt.
class DoubtList {
 public:
  void add(std::string_view id, const RecordResult& record, std::string_view words) {
    Raised& raised = by_id_[std::string(id)];
    if (raised.records == 0) raised.first = fmt::format("{}: {}", record.path(), words);
    if (std::exchange(raised.last, &record) != &record) ++raised.records;
  }

  std::vector<std::string> sentences() const {
    std::vector<std::string> sentences;
    sentences.reserve(by_id_.size());
    for (const auto& [id, raised] : by_id_) {
      sentences.push_back(
          fmt::format("{} is a doubt, in {}; {}", id, count_of(raised.records, "record"), raised.first));
    }
    return sentences;
  }

 private:
  struct Raised {
    std::uint64_t records = 0;
    const RecordResult* last = nullptr;
    std::string first;
  };
  std::map<std::string, Raised> by_id_;
};

void note_doubts(const RunResult& run, const RecordResult& record, DoubtList& doubts) {
  const RecordDetails& more = record.more();
  // Such a record fails the run already.
  const auto is_new_failure = [&](const Finding& finding) { return !finding.known && run.counts(finding.severity); };
  if (std::ranges::any_of(more.findings, is_new_failure)) return;
  for (const Finding& finding : more.findings) {
    const RuleResult& rule = run.rules[finding.rule];
    if (rule.doubt && !finding.known) doubts.add(rule.id, record, finding.words->message);
  }
  for (const OmittedFindings& omitted : more.omitted) {
    const RuleResult& rule = run.rules[omitted.rule];
    if (rule.doubt && !omitted.known) doubts.add(rule.id, record, "it has more such findings than the baseline");
  }
  // A baseline lists findings. It knows a mistake if it knows all that follow from it.
  const bool any_follows = std::ranges::any_of(more.findings, [](const Finding& finding) { return finding.follows; });
  const auto is_new_sign = [&](const Finding& finding) { return !finding.known && (finding.follows || !any_follows); };
  if (!more.findings.empty() && std::ranges::none_of(more.findings, is_new_sign)) return;
  for (const Cause& cause : more.diagnosis.causes) {
    if (cause.certain) doubts.add(cause.words->id, record, cause.words->title);
  }
}

}  // namespace

void apply_strict_gate(const Baseline* baseline, RunResult& run) {
  DoubtList doubts;
  for (const RecordResult& record : run.records) {
    if (record.details) note_doubts(run, record, doubts);
  }
  run.strict_failures = doubts.sentences();
  if (const std::uint64_t lost = run.baseline ? run.baseline->lost_records : 0; lost != 0) {
    const std::uint64_t count = count_records(run);
    run.strict_failures.push_back(
        fmt::format("this run has {}, but the baseline had {}", count_of(count, "record"), count + lost));
  }
  if (!run.strict_failures.empty()) run.exit_code = exit_code_of(Verdict::fail);
  if (run.exit_code == 0 && baseline != nullptr && !baseline->record_count) {
    run.strict_failures.emplace_back(
        "the baseline does not say how many records it had, so a loss cannot be seen; write it again");
    run.exit_code = exit_code_of(Verdict::inconclusive);
  }
}

}  // namespace sigconform
