#include <fmt/format.h>

#include <map>
#include <set>

#include "engine/base/text.h"
#include "reports/common/cause_wording.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"
#include "reports/html/report_sections.h"

namespace sigconform {
namespace {

constexpr std::size_t most_records = 1000;
constexpr std::size_t room_for_records = 3'000'000;
constexpr std::size_t most_findings = 20;
constexpr std::size_t most_reasons = 10;
constexpr std::size_t most_passed = 300;

bool needs_attention(const RecordResult& record) {
  const RecordDetails& more = record.more();
  return record.verdict != Verdict::pass || !more.findings.empty() || !more.omitted.empty() || !more.untested.empty();
}

std::set<std::uint32_t> failed_rules(const RecordResult& record) {
  std::set<std::uint32_t> rules;
  for (const Finding& finding : record.more().findings) rules.insert(finding.rule);
  for (const OmittedFindings& omitted : record.more().omitted) rules.insert(omitted.rule);
  return rules;
}

/// The records that need attention, in the order in which they deserve the page's room: first one that shows each
/// fault, however rare, and the first of each verdict; then those with news for the baseline; then by verdict.
std::vector<std::size_t> records_by_interest(const RunResult& run) {
  std::array<std::vector<std::size_t>, 5> ranks;
  std::set<std::pair<std::uint32_t, bool>> faults_seen;
  std::map<Verdict, int> verdicts_seen;
  for (std::size_t index = 0; index < run.records.size(); ++index) {
    const RecordResult& record = run.records[index];
    if (!needs_attention(record)) continue;
    bool first = ++verdicts_seen[record.verdict] <= 20;
    bool news = false;
    const auto note = [&](std::uint32_t rule, bool known) {
      first = faults_seen.emplace(rule, known).second || first;
      news = news || (run.baseline && !known && run.counts(run.rules[rule].severity));
    };
    for (const Finding& finding : record.more().findings) note(finding.rule, finding.known);
    for (const OmittedFindings& omitted : record.more().omitted) note(omitted.rule, omitted.known);
    std::size_t rank = record.verdict == Verdict::pass ? 4 : 3;
    if (record.verdict == Verdict::fail) rank = 2;
    if (news) rank = 1;
    ranks[first ? 0 : rank].push_back(index);
  }
  std::vector<std::size_t> order;
  for (const std::vector<std::size_t>& rank : ranks) order.insert(order.end(), rank.begin(), rank.end());
  return order;
}

std::string ids_of(const RunResult& run, const std::set<std::uint32_t>& rules, std::size_t most) {
  std::vector<std::string> ids;
  ids.reserve(rules.size());
  for (const std::uint32_t rule : rules) ids.push_back(run.rules[rule].id);
  return short_list(ids, most);
}

void mark_record(Element item, const RunResult& run, std::size_t index) {
  const RecordResult& record = run.records[index];
  item.set("data-record", std::to_string(index));  // for the workbench, which opens it
  std::set<std::string> levels;
  std::set<std::string> results{std::string(name_of(record.verdict))};
  for (const std::uint32_t rule : failed_rules(record)) {
    levels.insert(level_number(run.rules[rule].level));
    if (run.rules[rule].severity == Severity::warning) results.insert("warning");
  }
  for (std::size_t i = 0; i < record.levels.size(); ++i) {
    const Verdict verdict = record.levels[i];
    const bool decisive = needs_attention(record) ? verdict >= Verdict::inconclusive : verdict >= Verdict::pass;
    if (decisive) levels.insert(std::to_string(i + 1));
  }
  if (!record.more().untested.empty()) results.insert("not-tested");
  mark_filterable(item, join({levels.begin(), levels.end()}, " "), join({results.begin(), results.end()}, " "));
}

/// Either all that follows from the record's causes, or all else.
void add_record_findings(Element block, const RunResult& run, const RecordResult& record, bool following) {
  std::vector<const Finding*> findings;
  for (const Finding& finding : record.more().findings) {
    if (bool{finding.follows} == following) findings.push_back(&finding);
  }
  std::stable_sort(findings.begin(), findings.end(), [](const Finding* a, const Finding* b) {
    return std::pair(!a->known, a->severity) > std::pair(!b->known, b->severity);
  });
  std::uint64_t hidden = 0;
  std::set<std::uint32_t> hidden_rules;
  for (std::size_t i = 0; i < findings.size(); ++i) {
    if (i < most_findings) {
      const Element shown = add_finding(block, *findings[i], record.more().excerpt_of(*findings[i]));
      shown.set("data-level", level_number(findings[i]->level));
      if (run.baseline && !findings[i]->known) shown.add("p").add("span", "tag", "new since the baseline");
    } else {
      ++hidden;
      hidden_rules.insert(findings[i]->rule);
    }
  }
  for (const OmittedFindings& omitted : record.more().omitted) {
    if (omitted.follows != following) continue;
    hidden += omitted.count;
    hidden_rules.insert(omitted.rule);
  }
  add_left_out(block, hidden, "finding", "Rules: " + ids_of(run, hidden_rules, 400) + ".");
  std::size_t reasons = 0;
  for (const Untested& untested : record.more().untested) {
    if (untested.follows == following && ++reasons <= most_reasons) add_not_tested(block, untested_text(run, untested));
  }
  add_left_out(block, reasons - std::min(reasons, most_reasons), "reason");
}

std::string origin_of_record(const RunResult& run, const RecordResult& record) {
  const std::string set = record.set < run.sets.size() ? run.sets[record.set].name : "";
  return run.formats.at(record.format).name + (set.empty() ? "" : ", set " + shortened(set, 80));
}

/// What a closed row says: the first error that is new, or else the gravest that there is.
std::string main_fault(const RecordResult& record) {
  const RecordDetails& more = record.more();
  const auto main = std::ranges::max_element(more.findings, [](const Finding& a, const Finding& b) {
    return std::pair(a.severity, !a.known) < std::pair(b.severity, !b.known);
  });
  const bool has_finding = main != more.findings.end();
  if (!more.untested.empty() && (!has_finding || record.verdict == Verdict::inconclusive))
    return more.untested.front().reason;
  return has_finding ? finding_sentence(*main) : "";
}

Element add_record(Element parent, const RunResult& run, std::size_t index, bool open) {
  const RecordResult& record = run.records[index];
  const Element block = parent.add("details", "record");
  mark_record(block, run, index);
  if (open) block.set("open");
  const Element summary = block.add("summary");
  add_badge(summary, name_of(record.verdict));
  summary.text(" ").add("code", {}, shortened(record.path(), 300));
  const std::set<std::uint32_t> rules = failed_rules(record);
  const Diagnosis& diagnosis = record.more().diagnosis;
  const std::string faults = diagnosis.causes.empty() ? ids_of(run, rules, 5) : cause_ids_text(diagnosis);
  summary.text(" ").add("span", "soft", origin_of_record(run, record) + (faults.empty() ? "" : " · " + faults));
  if (const std::string fault = main_fault(record); !fault.empty())
    summary.text(" ").add("span", "fault", shortened(fault, 200));

  add_diagnosis(block, diagnosis);
  add_record_findings(block, run, record, false);
  if (!diagnosis.causes.empty()) {
    const Element folded = block.add("details");
    folded.add("summary", {},
               "Findings that only follow from the causes: " + grouped(count_consequences(record.more())));
    add_record_findings(folded, run, record, true);
  }
  if (record.hashed) block.add("p", "soft", "SHA-256 ").add("code", {}, hex_digits(record.sha256));
  return block;
}

void add_records_with_findings(Element section, const RunResult& run) {
  const std::vector<std::size_t> order = records_by_interest(run);
  if (order.empty()) {
    section.add("p", {}, "No record has a finding.");
    return;
  }
  const Element notice = section.add("div");
  const Element list = section.add("div");
  std::map<std::size_t, Element> shown;
  std::size_t size = 0;
  while (shown.size() < std::min(order.size(), most_records) && size < room_for_records) {
    const std::size_t index = order[shown.size()];
    const Element block = add_record(list, run, index, order.size() <= 8 || shown.empty());
    size += block.size();
    shown.emplace(index, block);
  }
  for (const auto& entry : shown) entry.second.move_to_end();

  if (shown.size() == order.size()) return;
  std::map<Verdict, std::uint64_t> rest;
  for (std::size_t i = shown.size(); i < order.size(); ++i) ++rest[run.records[order[i]].verdict];
  const std::size_t left_out = order.size() - shown.size();
  notice.add(
      "p", "left-out",
      fmt::format("Shown: {} of the {} that need attention, chosen to show every kind of fault. Not shown, nor found "
                  "by the filters: {} failed, {} inconclusive and {} with warnings. {}",
                  grouped(shown.size()), grouped_count(order.size(), "record"), grouped(rest[Verdict::fail]),
                  grouped(left_out - rest[Verdict::fail] - rest[Verdict::pass]), grouped(rest[Verdict::pass]),
                  listed_elsewhere));
}

void add_clean_records(Element section, const RunResult& run) {
  std::vector<std::size_t> listed;
  std::uint64_t count = 0;
  for (std::size_t index = 0; index < run.records.size(); ++index) {
    if (!needs_attention(run.records[index]) && ++count <= most_passed) listed.push_back(index);
  }
  if (count == 0) return;
  const Element group = add_group(section, "Passed with no finding", grouped_count(count, "record"), false);
  const bool hashed = run.records[listed.front()].hashed;
  std::vector<HtmlTable::Heading> headings{{"Record", "wide"}, {"Format"}};
  if (hashed) headings.push_back({"SHA-256", "wide"});
  HtmlTable table(group, headings);
  for (const std::size_t index : listed) {
    const RecordResult& record = run.records[index];
    mark_record(table.row(), run, index);
    table.cell().add("code", {}, shortened(record.path(), 300));
    table.cell(origin_of_record(run, record));
    if (hashed) table.cell().add("code", "soft", record.hashed ? hex_digits(record.sha256) : "");
  }
  add_left_out(group, count - listed.size(), "record", listed_elsewhere);
}

}  // namespace

void fill_records(Element section, const RunResult& run) {
  add_records_with_findings(section, run);
  add_clean_records(section, run);
}

void fill_baseline(Element section, const BaselineComparison& baseline) {
  section.add("p", {}, baseline_text(baseline) + ". Each finding of a record above is marked as new or known.");
  const auto add = [&](std::string_view title, const std::vector<FormerFinding>& findings, std::string_view meaning) {
    if (findings.empty()) return;
    const Element group = add_group(section, title, grouped_count(findings.size(), "finding"), findings.size() <= 10);
    group.add("p", "soft", meaning);
    add_list(group, findings, "finding", former_text);
  };
  add("Fixed", baseline.mended, "The rule was tested on the same record, and the finding is gone.");
  add("Unconfirmed", baseline.unconfirmed, "These could not be tested again, so they do not count as fixed.");
}

}  // namespace sigconform
