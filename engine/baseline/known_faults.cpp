#include "engine/baseline/known_faults.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <map>
#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/base/yaml_document.h"

namespace sigconform {
namespace {

constexpr std::int64_t known_faults_version = 1;

KnownFault read_known_fault(const YamlNode& node) {
  node.allow_keys({"rule", "field", "channel", "reason", "hides_other_rules"});
  node.require_values({"field", "channel"});
  const auto text = [&](std::string_view key) { return std::string(trim(node.string_or_empty(key))); };
  KnownFault fault{std::string(trim(node.require("rule").text())), text("field"), upper_case(text("channel")),
                   text("reason")};
  if (fault.reason.empty()) node.fail(fmt::format("give the reason why {} is accepted, after 'reason:'", fault.rule));
  if (const auto hides = node.find("hides_other_rules")) fault.hides_other_rules = hides->flag();
  return fault;
}

/// A text in JSON is one in YAML too.
std::string yaml_value(const std::string& text) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '-' || c == '.' || c == '_';
  };
  return std::ranges::all_of(text, is_plain) ? text : nlohmann::json(valid_utf8(text)).dump();
}

/// The entries for one rule of the run.
class RuleAcceptance {
 public:
  void add(const KnownFault& fault, AcceptedFault& count) { entries_.emplace_back(&fault, &count); }

  /// The entry that accepts the finding, which it then counts; null if there is none.
  const KnownFault* take(const Baseline& baseline, const RuleResult& rule, const Finding& finding) {
    for (const auto& [fault, count] : entries_) {
      if (!fault->channel.empty() && fault->channel != finding.place.channel.text()) continue;
      // A former name stands for one field of today: the first that fails and has no entry of its own.
      if (baseline.is_former_field(rule, count->field) && !count->field.empty() && !names(finding.words->field)) {
        count->field = finding.words->field;
      }
      if (!count->field.empty() && count->field != finding.words->field) continue;
      last_ = count;
      ++count->findings;
      return fault;
    }
    return nullptr;
  }

  void count_unlisted(std::uint64_t findings) { last_->findings += findings; }

 private:
  bool names(const std::string& field) const {
    return std::ranges::any_of(entries_, [&](const auto& entry) { return entry.first->field == field; });
  }

  std::vector<std::pair<const KnownFault*, AcceptedFault*>> entries_;
  AcceptedFault* last_ = nullptr;
};

}  // namespace

Baseline read_known_faults(const std::string& path, std::string_view text) {
  const YamlDocument document(path, as_bytes(text));
  document.warn_of_cut_text();
  const YamlNode root = document.root();
  if (!root.is_map())
    throw RunError("cannot use " + path + " as a baseline: it is neither JSON nor a list of known faults");
  root.check_version("list of known faults", known_faults_version);
  root.allow_keys({"version", "written_by", "records", "faults"});
  Baseline baseline{.path = path};
  baseline.record_count = root.require("records").whole_number(0, std::numeric_limits<std::uint32_t>::max());
  baseline.by_other_release = root.find("written_by") && root.string_or_empty("written_by") != program_version();
  baseline.is_by_rule = true;
  for (const YamlNode& node : root.items_of("faults")) baseline.known_faults.push_back(read_known_fault(node));
  return baseline;
}

void write_known_faults(const RunResult& run, const std::string& reason, std::ostream& out) {
  std::map<std::pair<std::uint32_t, std::string>, bool> hides_by_fault;
  for (const RecordResult& record : run.records) {
    for (const Finding& finding : record.more().findings) {
      // Only a fault that never comes without a gap can be its cause.
      bool& hides = hides_by_fault.try_emplace({finding.rule, finding.words->field}, true).first->second;
      hides = hides && finding.severity == Severity::error && !record.more().untested.empty();
    }
  }
  for (const RecordResult& record : run.records) {
    const RecordDetails& more = record.more();
    const auto hides = [&](const Finding& finding) -> bool& {
      return hides_by_fault[{finding.rule, finding.words->field}];
    };
    if (more.untested.empty() || std::ranges::any_of(more.findings, hides)) continue;
    for (const Finding& finding : more.findings) hides(finding) = true;
  }

  out << "# Faults that sigconform accepts in any record, if this file is given as --baseline. Each needs a reason.\n"
      << "version: " << known_faults_version << "\nwritten_by: " << program_version()
      << "\n# With --strict, a run that has fewer records fails.\n"
      << "records: " << count_records(run) << "\nfaults:\n";
  for (const auto& [fault, hides] : hides_by_fault) {
    const RuleResult& rule = run.rules[fault.first];
    std::string why = reason;
    for (const AcceptedFault& accepted : run.baseline ? run.baseline->accepted : std::vector<AcceptedFault>()) {
      if (accepted.id == rule.id && (accepted.field.empty() || accepted.field == fault.second)) why = accepted.reason;
    }
    out << "  # " << printable(rule.title) << "\n  - rule: " << yaml_value(rule.id) << '\n';
    if (!fault.second.empty()) out << "    field: " << yaml_value(fault.second) << '\n';
    if (hides) out << "    hides_other_rules: true\n";
    out << "    reason: " << nlohmann::json(valid_utf8(why)).dump() << '\n';
  }
}

std::vector<bool> accept_known_faults(const Baseline& baseline, RunResult& run, std::vector<AcceptedFault>& accepted) {
  const std::vector<KnownFault>& faults = baseline.known_faults;
  for (const KnownFault& fault : faults) accepted.push_back({fault.rule, fault.field, fault.reason});
  std::vector<RuleAcceptance> by_rule(run.rules.size());
  for (std::size_t i = 0; i < faults.size(); ++i) {
    const std::string id = lower_case(faults[i].rule);
    const auto rule =
        std::ranges::find_if(run.rules, [&](const RuleResult& each) { return lower_case(each.id) == id; });
    if (rule == run.rules.end()) continue;
    accepted[i].id = rule->id;
    by_rule[static_cast<std::size_t>(rule - run.rules.begin())].add(faults[i], accepted[i]);
  }

  std::vector<bool> may_have_gaps(run.records.size());
  for (std::size_t i = 0; i < run.records.size(); ++i) {
    RecordDetails* const details = run.records[i].details.get();
    if (details == nullptr) continue;
    for (Finding& finding : details->findings) {
      const KnownFault* const fault = by_rule[finding.rule].take(baseline, run.rules[finding.rule], finding);
      finding.known = fault != nullptr;
      if (fault != nullptr && fault->hides_other_rules) may_have_gaps[i] = true;
    }
    // Findings that are only counted have no field, so they go with the rule's listed ones.
    for (OmittedFindings& omitted : details->omitted) {
      const auto count = [&](bool known) {
        return std::ranges::count_if(details->findings, [&](const Finding& finding) {
          return finding.rule == omitted.rule && bool{finding.known} == known;
        });
      };
      omitted.known = count(true) != 0 && count(false) == 0;
      if (omitted.known) by_rule[omitted.rule].count_unlisted(omitted.count);
    }
  }
  return may_have_gaps;
}

}  // namespace sigconform
