#include "engine/baseline/baseline.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "engine/base/text.h"
#include "engine/baseline/known_faults.h"
#include "engine/os/paths.h"

namespace sigconform {
namespace {

using Fault = Baseline::Fault;

constexpr std::uint32_t no_index = ~std::uint32_t{0};

bool holds(const std::vector<std::uint32_t>& indexes, std::uint32_t index) {
  return std::find(indexes.begin(), indexes.end(), index) != indexes.end();
}

/// A finding on many samples names only its first, so a later one may still be among them.
bool may_cover(const Finding& finding, const Place& former) {
  const Place& place = finding.place;
  if (place == former) return true;
  return finding.count > 1 && place.representation == former.representation && place.channel == former.channel &&
         (place.sample < former.sample || place.event < former.event);
}

class Comparison {
 public:
  Comparison(const Baseline& baseline, RunResult& run)
      : baseline_(baseline), run_(run), frame_(path_frame_of(run)), rule_of_name_(baseline.names.size(), no_index) {
    for (std::uint32_t i = 0; i < baseline.names.size(); ++i) names_.emplace(baseline.names[i], i);
    for (std::uint32_t i = 0; i < run.rules.size(); ++i) {
      const std::uint32_t name = name_of_rule_.emplace_back(name_index(run.rules[i].id));
      if (name != no_index) rule_of_name_[name] = i;
      asked_before_.push_back(holds(baseline.asked_rules, name));
    }
    by_root_ = std::none_of(run.records.begin(), run.records.end(), [&](const RecordResult& record) {
      const std::string path = frame_.from_working_folder(valid_utf8(record.path()));
      const std::size_t hash = std::hash<std::string>()(baseline.hashes_folders ? folder_part(path) : path);
      return std::binary_search(baseline.path_hashes.begin(), baseline.path_hashes.end(), hash);
    });
  }

  void compare() {
    if (baseline_.is_by_rule) {
      const std::vector<bool> may_have_gaps = accept_known_faults(baseline_, run_, result_.accepted);
      for (std::size_t i = 0; i < run_.records.size(); ++i) {
        weigh(run_.records[i], [&](const Untested& gap) { return may_have_gaps[i] && !gap.rules.empty(); });
      }
    } else {
      compare_records();
    }
    const bool untested = untested_ || !run_.missing_evidence.empty() || run_.verdict == Verdict::inconclusive;
    const bool unexplained = run_.verdict == Verdict::fail && (!excused_ || !run_.failed_by_warnings.empty());
    const Verdict unless_failed = untested ? Verdict::inconclusive : Verdict::pass;
    run_.exit_code = exit_code_of(failed_ || unexplained ? Verdict::fail : unless_failed);
    const auto is_record = [](const Baseline::Record& listed) { return listed.format != no_record_format; };
    const auto before = baseline_.record_count.value_or(
        static_cast<std::uint64_t>(std::ranges::count_if(baseline_.records, is_record)));
    result_.lost_records = before - std::min(before, count_records(run_));
    result_.path = baseline_.path;
    run_.baseline = std::move(result_);
  }

 private:
  void compare_records() {
    std::vector<bool> met(baseline_.records.size());
    const std::vector<std::optional<std::size_t>> matches = match_records(met);
    static const Baseline::Record faultless;
    for (std::size_t i = 0; i < matches.size(); ++i) {
      const Baseline::Record& former = matches[i] ? baseline_.records[*matches[i]] : faultless;
      const Baseline::Record rest = mark_known(former, run_.records[i]);
      weigh(run_.records[i], [&](const Untested& gap) { return gap_is_known(former, run_.records[i], gap); });
      if (!matches[i] || met[*matches[i]]) continue;
      met[*matches[i]] = true;
      account_for(rest, &run_.records[i]);
    }
    for (std::size_t i = 0; i < met.size(); ++i) {
      if (!met[i]) account_for(baseline_.records[i], nullptr);
    }
  }

  std::uint32_t name_index(const std::string& name) const {
    const auto found = names_.find(valid_utf8(name));
    return found != names_.end() ? found->second : no_index;
  }

  std::string key(const PathFrame& frame, const std::string& set, const std::string& path) const {
    return set + '\0' + (by_root_ ? frame.from_root(path) : frame.from_working_folder(path));
  }

  std::string set_of(const RecordResult& record) const {
    return record.set < run_.sets.size() ? valid_utf8(run_.sets[record.set].name) : "";
  }

  /// The baseline's record for each of this run's: the one with its path, unless the bytes show that either was
  /// renamed. A copy is not renamed, so its faults are new. Marks as met the records that the baseline lists twice.
  std::vector<std::optional<std::size_t>> match_records(std::vector<bool>& met) const {
    std::unordered_map<std::string, std::size_t> places;
    for (std::size_t i = 0; i < met.size(); ++i) {
      const Baseline::Record& former = baseline_.records[i];
      met[i] = !places.emplace(key(baseline_.frame, former.set, former.path), i).second;
    }
    std::vector<std::optional<std::size_t>> matches(run_.records.size());
    std::vector<bool> taken = met;
    std::vector<std::size_t> unmatched;
    for (std::size_t i = 0; i < matches.size(); ++i) {
      const RecordResult& record = run_.records[i];
      const auto found = places.find(key(frame_, set_of(record), valid_utf8(record.path())));
      if (found != places.end()) matches[i] = found->second;
      if (matches[i] && record.hashed && baseline_.records[*matches[i]].sha256 == hex_digits(record.sha256)) {
        taken[*matches[i]] = true;
      } else {
        unmatched.push_back(i);
      }
    }
    std::multimap<std::string, std::size_t> by_bytes;
    for (std::size_t i = 0; i < taken.size(); ++i) {
      if (!taken[i]) by_bytes.emplace(baseline_.records[i].set + '\0' + baseline_.records[i].sha256, i);
    }
    std::vector<std::size_t> by_path;
    for (const std::size_t i : unmatched) {
      const RecordResult& record = run_.records[i];
      const std::string bytes =
          record.hashed && record.details ? set_of(record) + '\0' + hex_digits(record.sha256) : "";
      const auto renamed = by_bytes.lower_bound(bytes);
      if (renamed == by_bytes.end() || renamed->first != bytes) {
        by_path.push_back(i);
        continue;
      }
      matches[i] = renamed->second;
      taken[renamed->second] = true;
      by_bytes.erase(renamed);
    }
    for (const std::size_t i : by_path) {
      if (matches[i] && taken[*matches[i]]) matches[i].reset();
    }
    return matches;
  }

  /// Uses up `count` of the findings that the baseline only counted.
  bool take_omitted(Baseline::Record& rest, std::uint32_t rule, Severity severity, std::uint64_t count) const {
    for (Fault& omitted : rest.omitted) {
      if (omitted.rule != name_of_rule_[rule] || omitted.severity < severity || omitted.count < count) continue;
      omitted.count -= count;
      return true;
    }
    return false;
  }

  /// Then whatever differs comes from the program, and not from the record.
  bool only_release_differs(const Baseline::Record& former, const RecordResult& record) const {
    return baseline_.by_other_release && record.hashed && former.sha256 == hex_digits(record.sha256);
  }

  /// Returns the former faults that no finding stands for.
  Baseline::Record mark_known(const Baseline::Record& former, RecordResult& record) const {
    Baseline::Record rest{former.path, former.set, former.format, former.faults, former.omitted};
    if (!record.details) return rest;
    for (Finding& finding : record.details->findings) {
      const std::uint32_t rule = name_of_rule_[finding.rule];
      const std::uint32_t field = name_index(finding.words->field);
      const auto same = std::find_if(rest.faults.begin(), rest.faults.end(), [&](const Fault& fault) {
        return fault.rule == rule && fault.place == finding.place &&
               fault.in_parameters == bool{finding.in_parameters} &&
               (fault.field == field ||
                baseline_.is_former_field(run_.rules[finding.rule], baseline_.names[fault.field]));
      });
      if (same != rest.faults.end()) {
        // Nobody accepted a warning as a failure, and further samples are further places.
        finding.known = same->severity >= finding.severity && same->count >= finding.count;
        rest.faults.erase(same);
        continue;
      }
      // Mending a listed finding brings one to light that was only counted. Those lay beyond all that were listed.
      const bool beyond = std::none_of(former.faults.begin(), former.faults.end(), [&](const Fault& fault) {
        return fault.rule == rule && fault.place.representation > finding.place.representation;
      });
      finding.known = beyond && take_omitted(rest, finding.rule, finding.severity, 1);
    }
    for (OmittedFindings& omitted : record.details->omitted) {
      omitted.known = take_omitted(rest, omitted.rule, run_.rules[omitted.rule].severity, omitted.count);
    }
    if (only_release_differs(former, record)) mark_known_by_rule(former, *record.details, rest);
    return rest;
  }

  /// A release may place or count the same fault otherwise.
  void mark_known_by_rule(const Baseline::Record& former, RecordDetails& now, Baseline::Record& rest) const {
    const auto failed_before = [&](std::uint32_t rule, Severity severity) {
      const auto is_same = [&](const Fault& fault) {
        return fault.rule == name_of_rule_[rule] && fault.severity >= severity;
      };
      std::erase_if(rest.faults, is_same);
      std::erase_if(rest.omitted, is_same);
      return std::ranges::any_of(former.faults, is_same);
    };
    for (Finding& finding : now.findings) finding.known = failed_before(finding.rule, finding.severity);
    for (OmittedFindings& omitted : now.omitted) {
      omitted.known = failed_before(omitted.rule, run_.rules[omitted.rule].severity);
    }
  }

  /// Whether the baseline's record had this gap too. A rule that it was not asked is excused by the same cause, which
  /// another release may word otherwise. So is one that still has a known finding, since release 1.0.0 did not list a
  /// failing rule as untested elsewhere.
  bool gap_is_known(const Baseline::Record& former, const RecordResult& record, const Untested& untested) const {
    const bool same_words = holds(former.untested_reasons, name_index(untested.reason));
    if (untested.rules.empty()) return same_words;
    if (only_release_differs(former, record)) return true;
    const bool same_cause =
        same_words || (baseline_.by_other_release && !baseline_.asked_rules.empty() && !former.faults.empty());
    return std::all_of(untested.rules.begin(), untested.rules.end(), [&](std::uint32_t rule) {
      const auto is_known = [&](const Finding& finding) { return finding.rule == rule && finding.known; };
      return std::binary_search(former.untested_rules.begin(), former.untested_rules.end(), name_of_rule_[rule]) ||
             (same_cause && (!asked_before_[rule] || std::ranges::any_of(record.more().findings, is_known)));
    });
  }

  template <typename IsKnown>
  void weigh(const RecordResult& record, IsKnown is_known_gap) {
    bool explained = false;
    const auto add = [&](Severity severity, bool known, std::uint64_t count) {
      (known ? result_.known_findings : result_.new_findings) += count;
      if (!run_.counts(severity)) return;
      explained = true;
      (known ? excused_ : failed_) = true;
    };
    const RecordDetails& more = record.more();
    for (const Finding& finding : more.findings) add(finding.severity, finding.known, 1);
    for (const OmittedFindings& omitted : more.omitted) {
      add(run_.rules[omitted.rule].severity, omitted.known, omitted.count);
    }
    if (record.verdict == Verdict::fail && !explained) failed_ = true;
    if (record.verdict == Verdict::inconclusive) untested_ = true;
    for (const Untested& untested : more.untested) untested_ = untested_ || !is_known_gap(untested);
  }

  /// Why the fault cannot be called fixed; empty if it can.
  std::string why_unconfirmed(const Fault& fault, bool listed, const std::string& format,
                              const RecordResult* record) const {
    if (record == nullptr) return "the record is not in this run";
    if (record->verdict == Verdict::inconclusive) return "the record is inconclusive";
    const std::uint32_t index = rule_of_name_[fault.rule];
    if (index == no_index) return "the rule is not in this run";
    const RecordDetails& more = record->more();
    for (const Untested& untested : more.untested) {
      if (holds(untested.rules, index)) return "the rule was not tested: " + untested.reason;
    }
    const std::string& format_now = run_.formats[record->format].name;
    if (format_now != format && format != no_record_format) return "the record's format is now " + format_now;
    const RuleResult& rule = run_.rules[index];
    if (rule.pass + rule.fail == 0 || rule.not_asked != 0 ||
        record->levels[level_index(rule.level)] == Verdict::not_tested) {
      return rule.not_tested != 0 ? "the rule was not asked for" : "the rule no longer applies";
    }
    const bool hidden =
        std::any_of(more.omitted.begin(), more.omitted.end(), [&](const auto& entry) { return entry.rule == index; }) ||
        std::any_of(more.findings.begin(), more.findings.end(), [&](const Finding& finding) {
          return finding.rule == index && (!listed || may_cover(finding, fault.place));
        });
    return hidden ? "the rule still fails on the record, perhaps there too" : "";
  }

  void account_for(const Baseline::Record& rest, const RecordResult* record) {
    const auto add = [&](const Fault& fault, bool listed) {
      FormerFinding former{record != nullptr ? record->path() : rest.path, baseline_.names[fault.rule],
                           listed ? fault.place.text() : count_of(fault.count, "more place"),
                           why_unconfirmed(fault, listed, rest.format, record)};
      (former.reason.empty() ? result_.mended : result_.unconfirmed).push_back(std::move(former));
    };
    for (const Fault& fault : rest.faults) add(fault, true);
    for (const Fault& fault : rest.omitted) {
      if (fault.count != 0) add(fault, false);
    }
  }

  const Baseline& baseline_;
  RunResult& run_;
  PathFrame frame_;
  std::unordered_map<std::string, std::uint32_t> names_;
  std::vector<std::uint32_t> rule_of_name_;
  std::vector<std::uint32_t> name_of_rule_;
  std::vector<bool> asked_before_;
  bool by_root_ = false;
  bool failed_ = false;
  bool excused_ = false;
  bool untested_ = false;
  BaselineComparison result_;
};

}  // namespace

std::uint64_t count_records(const RunResult& run) {
  const PathFrame frame = path_frame_of(run);
  std::vector<std::size_t> hashes;
  hashes.reserve(run.records.size());
  for (const RecordResult& record : run.records) {
    if (run.formats[record.format].name == no_record_format) continue;
    hashes.push_back(std::hash<std::string>()(frame.from_working_folder(valid_utf8(record.path()))));
  }
  std::sort(hashes.begin(), hashes.end());
  return static_cast<std::uint64_t>(std::unique(hashes.begin(), hashes.end()) - hashes.begin());
}

void compare_with_baseline(const Baseline& baseline, RunResult& run) { Comparison(baseline, run).compare(); }

}  // namespace sigconform
