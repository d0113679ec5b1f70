#include "reports/common/wording.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "reports/common/run_summary.h"

namespace sigconform {
namespace {

std::string list_with_rest(const std::vector<std::string>& shown, std::size_t total, std::string_view separator) {
  return printable(join(shown, separator)) +
         (total > shown.size() ? fmt::format(" and {} more", total - shown.size()) : "");
}

}  // namespace

std::string finding_location(const RecordResult& record, const Finding& finding) {
  std::string text = printable(record.path());
  if (finding.in_parameters) text += " (parameters)";
  if (finding.length != 0) text += fmt::format(":0x{:X}", finding.offset);
  return text;
}

std::string finding_citation(const Finding& finding) {
  std::vector<std::string> parts = finding.words->requirements;
  parts.push_back(fmt::format("level {}", name_of(finding.level)));
  if (!finding.words->clause.empty()) parts.push_back("clause " + finding.words->clause);
  return printable(fmt::format("{} ({}){}", finding.words->id, join(parts, ", "), finding.known ? " [known]" : ""));
}

std::string finding_sentence(const Finding& finding) {
  std::string text = finding.place.text();
  text += (text.empty() ? "" : ": ") + finding.words->message;
  if (finding.count > 1) {
    std::string_view noun = "place";
    if (finding.place.sample != 0) noun = "sample";
    if (finding.place.event != 0) noun = "event";
    text += fmt::format(" (the first of {})", count_of(finding.count, noun));
  }
  return printable(text);
}

std::string finding_body(const Finding& finding) {
  std::string text = "  " + finding_sentence(finding) + "\n";
  if (!finding.words->hint.empty()) text += "  hint: " + printable(finding.words->hint) + "\n";
  return text;
}

std::string finding_text(const RecordResult& record, const Finding& finding) {
  return fmt::format("{}: {} {}\n{}", finding_location(record, finding), name_of(finding.severity),
                     finding_citation(finding), finding_body(finding));
}

std::string omitted_text(const RunResult& run, const OmittedFindings& omitted) {
  return fmt::format("{} of {} {} not listed{}", count_of(omitted.count, "more finding"),
                     printable(run.rules[omitted.rule].id), omitted.count == 1 ? "is" : "are",
                     omitted.known ? " [known]" : "");
}

std::string untested_text(const RunResult& run, const Untested& untested) {
  if (untested.rules.empty()) return printable(untested.reason);
  std::vector<std::string> ids(std::min<std::size_t>(untested.rules.size(), 3));
  for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = run.rules[untested.rules[i]].id;
  return fmt::format("{} (not tested: {})", printable(untested.reason),
                     list_with_rest(ids, untested.rules.size(), ", "));
}

std::string measurement_text(const Measurement& measurement) {
  std::string text = Place{measurement.representation}.text();
  text += (text.empty() ? "" : ": ") + measurement.name;
  if (!measurement.value.empty()) text += " " + measurement.value;
  if (!measurement.unit.empty() && parse_number(measurement.value)) text += " " + measurement.unit;
  if (!measurement.allowed.empty()) text += " (allowed: " + measurement.allowed + ")";
  if (measurement.out_of_tolerance) text += ": OUT OF TOLERANCE";
  return printable(text);
}

std::string fault_text(const RunResult& run, const RuleResult& rule) {
  const auto index = static_cast<std::uint32_t>(&rule - run.rules.data());
  for (const RecordResult& record : run.records) {
    const auto found =
        std::ranges::find_if(record.more().findings, [&](const Finding& finding) { return finding.rule == index; });
    if (found == record.more().findings.end()) continue;
    return printable((found->place.channel.empty() ? "" : "channel " + found->place.channel.text() + ": ") +
                     found->words->message);
  }
  return printable("this does not hold: " + rule.title);
}

std::string basis_text(const RunResult& run) {
  std::vector<std::string> ids;
  for (const RuleResult& rule : run.rules) {
    if (rule.reconstructed && run.suite.tables[rule.table].origin == "standard") ids.push_back(rule.id);
  }
  return printable(fmt::format(
      "Our tables for ISO/IEC 19794-7:2014 and 19794-11 come from national translations, not from ISO's English text. "
      "Three rows of Annex A{} are missing there, and were reconstructed.",
      ids.empty() ? "" : " (" + join(id_ranges(ids), ", ") + ")"));
}

std::string origin_text(const TableInfo& table) {
  if (table.origin == "standard") return "the standard's Annex A";
  return table.origin == "sigconform" ? "sigconform's own, not the standard's" : "the user's own, not the standard's";
}

std::string rule_source_text(const RunResult& run, const RuleResult& rule) {
  std::vector<std::string> parts{origin_text(run.suite.tables[rule.table])};
  if (rule.reconstructed) parts.emplace_back("reconstructed row");
  if (!rule.requirements.empty()) parts.push_back(join(rule.requirements, ", "));
  if (!rule.clause.empty()) parts.push_back("clause " + rule.clause);
  if (!rule.decisions.empty()) parts.push_back("decision " + join(rule.decisions, ", "));
  return printable(join(parts, "; "));
}

std::string change_text(const SuiteChange& change) {
  return printable((change.rule.empty() ? "" : change.rule + ": ") + change.change +
                   (change.reason.empty() ? "" : " (" + change.reason + ")"));
}

std::string verdict_text(Verdict verdict, const std::vector<SuiteChange>& deviations) {
  return std::string(name_of(verdict)) + (verdict == Verdict::pass && !deviations.empty() ? " with deviations" : "");
}

std::string failed_by_warnings_text(const RunResult& run) {
  if (run.failed_by_warnings.empty()) return {};
  return printable(fmt::format("{} {}, though the suite reports the findings as warnings",
                               join(run.failed_by_warnings, ", "),
                               run.failed_by_warnings.size() == 1 ? "fails" : "fail"));
}

std::string skipped_text(const SkipCounts& skipped) {
  std::vector<std::string> parts;
  if (skipped.hidden != 0) parts.push_back(count_of(skipped.hidden, "hidden or system file"));
  if (skipped.excluded != 0) parts.push_back(count_of(skipped.excluded, "file") + " by --include or --exclude");
  if (skipped.parameters != 0) parts.push_back(count_of(skipped.parameters, "parameters file"));
  if (skipped.revisited != 0) parts.push_back(count_of(skipped.revisited, "link") + " to a folder already walked");
  if (skipped.other_biometric_blocks != 0) {
    parts.push_back(count_of(skipped.other_biometric_blocks, "data block") + " of another biometric type");
  }
  return join(parts, ", ");
}

std::string unpaired_text(const SetInfo& set, std::size_t most_names) {
  const std::size_t count = set.unpaired_sources.size();
  if (count == 0) return {};
  return fmt::format("{}{} {} no record: {}", count_of(count, "source"),
                     set.name.empty() ? "" : " of the set '" + printable(set.name) + "'", count == 1 ? "has" : "have",
                     short_list(set.unpaired_sources, most_names));
}

std::string unexamined_text(const SkipCounts& skipped) {
  const UnexaminedBytes& bytes = skipped.bytes;
  std::vector<std::string> parts;
  for (const auto& [count, place] : {std::pair{bytes.in_unknown_wrappers, "unknown wrappers"},
                                     {bytes.in_other_biometric_blocks, "blocks of other biometric types"},
                                     {bytes.in_known_wrappers, "other parts of known wrappers"},
                                     {bytes.in_skipped_members, "skipped archive members"}}) {
    if (count != 0) parts.push_back(fmt::format("{} in {}", count, place));
  }
  return parts.empty() ? "" : count_of(bytes.total(), "byte") + ": " + join(parts, ", ");
}

std::string baseline_text(const BaselineComparison& baseline) {
  return fmt::format("{}, {} known, {} fixed, {} unconfirmed, against {}",
                     count_of(baseline.new_findings, "new finding"), baseline.known_findings, baseline.mended.size(),
                     baseline.unconfirmed.size(), printable(baseline.path));
}

std::string former_text(const FormerFinding& former) {
  return printable(former.path + ": " + former.id + (former.place.empty() ? "" : " at " + former.place) +
                   (former.reason.empty() ? "" : " (" + former.reason + ")"));
}

std::string records_text(const RunResult& run) {
  RecordTally tally = tally_records(run);
  const std::uint64_t others = tally.other_files < tally.records ? tally.other_files : 0;
  tally.records -= others;
  tally.failed -= others;
  const std::uint64_t warnings = run.findings.warnings;
  std::vector<std::string> parts;
  if (tally.passed != 0) parts.push_back(fmt::format("{} passed", tally.passed));
  if (tally.failed != 0) parts.push_back(fmt::format("{} failed", tally.failed));
  if (tally.inconclusive != 0) parts.push_back(fmt::format("{} inconclusive", tally.inconclusive));
  return count_of(tally.records, "record") + (parts.empty() ? "" : ": " + join(parts, ", ")) +
         (others == 0
              ? ""
              : fmt::format("; {} {}", count_of(others, "file"), others == 1 ? "is not a record" : "are not records")) +
         (warnings == 0 ? "" : "; " + count_of(warnings, "warning"));
}

std::string short_list(const std::vector<std::string>& items, std::size_t most, std::string_view separator) {
  const auto end = items.begin() + static_cast<std::ptrdiff_t>(std::min(most, items.size()));
  return list_with_rest({items.begin(), end}, items.size(), separator);
}

}  // namespace sigconform
