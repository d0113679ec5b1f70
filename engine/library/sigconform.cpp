#include "engine/library/sigconform.h"

#include <fmt/format.h>

#include <ostream>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/operations/repair.h"
#include "reports/common/cause_wording.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

// What messages call the bytes. A record's place in them follows it.
constexpr std::string_view record_name = "record";

/// A text that was given and is empty is an error, so that a file which failed to load cannot switch level 3 off.
Input evidence_input(const char* name, std::optional<std::string_view> text) {
  return text ? Input{name, as_bytes(*text)} : Input();
}

RecordInput records_of(const Submission& given, std::optional<Format> format) {
  return {{std::string(record_name), given.record},
          format,
          given.parameters.empty() ? Input() : Input{"parameters", given.parameters}};
}

EvidenceRequest evidence_of(const Submission& given) {
  EvidenceRequest evidence{.source = evidence_input("source", given.source),
                           .pen_data = {.columns = given.columns, .units = given.units, .rate = given.rate},
                           .statement = evidence_input("statement", given.statement)};
  if (given.stimulus.empty()) return evidence;
  const std::vector<std::string> names = stimulus_names();
  if (std::ranges::count(names, given.stimulus) == 0)
    throw RunError(fmt::format("unknown stimulus '{}'{}", given.stimulus, suggestion(given.stimulus, names)));
  evidence.stimulus = stimulus_named(given.stimulus);
  return evidence;
}

void add_diagnosis_to_report(const RecordResult& result, const std::string& member, Examination& report) {
  const Diagnosis& diagnosis = result.more().diagnosis;
  for (const Cause& cause : diagnosis.causes) {
    report.causes.push_back(
        {cause.words->id, cause.certain, member, cause.offset, cause.in_parameters, cause_text(result.name, cause)});
  }
  if (diagnosis.causes.empty()) return;
  report.about_causes += diagnosis_text(diagnosis, "  ");
  std::size_t number = 0;
  for (const Alternative& each : diagnosis.alternatives) {
    report.alternatives.push_back(
        {member, ++number,
         alternative_title(diagnosis, each) + "\n  " + join(alternative_lines(diagnosis, each), "\n  ")});
  }
}

void add_to_report(const RunResult& frame, const RecordResult& result, Examination& report) {
  const std::string member = result.name.substr(record_name.size());
  if (report.records++ == 0) report.format = frame.formats[result.format].name;
  add_diagnosis_to_report(result, member, report);
  for (const Measurement& figure : result.more().measurements)
    report.figures.push_back({frame.rules[figure.rule].id, member, measurement_text(figure), figure.out_of_tolerance});
  for (const Finding& finding : result.more().findings) {
    if (finding.follows) report.consequences.push_back(report.findings.size());
    report.findings.push_back({finding.words->id, std::string(name_of(finding.severity)),
                               std::string(name_of(finding.level)), finding.words->requirements, finding.words->clause,
                               member, finding.length != 0 ? std::optional<std::size_t>(finding.offset) : std::nullopt,
                               finding.in_parameters, finding.place.text(), finding.words->expected,
                               finding.words->actual, finding.words->message, finding.words->hint});
  }
  for (const OmittedFindings& omitted : result.more().omitted) report.omitted_findings += omitted.count;
  for (const Untested& untested : result.more().untested) report.not_tested.push_back(untested.reason);
}

}  // namespace

struct Checker::State {
  State(const RunOptions& options, std::optional<Format> named) : prepared(options), format(named) {}

  PreparedCheck prepared;
  std::optional<Format> format;
};

Checker::Checker() : Checker(Options{}) {}

Checker::Checker(const Options& options) {
  const std::optional<Format> format = format_named(options.format);
  if (!format && !options.format.empty()) {
    throw RunError(fmt::format("unknown format '{}'{}", options.format, suggestion(options.format, format_names())));
  }
  const RunOptions run{.suite = options.suite,
                       .fail_on = options.fail_on_warnings ? Severity::warning : Severity::error,
                       .extras = {.hashes_with_findings = false}};
  state_ = std::make_shared<const State>(run, format);
}

Examination Checker::examine(const Submission& submission) const {
  const Evidence evidence = read_evidence(evidence_of(submission), {});
  const CheckedRecords checked =
      state_->prepared.check(records_of(submission, state_->format), evidence, submission.level);
  Examination report;
  if (evidence.source) report.source_notes = evidence.source->notes;
  if (checked.verdict == Verdict::pass) report.verdict = Report::Verdict::pass;
  if (checked.verdict == Verdict::fail) report.verdict = Report::Verdict::fail;
  for (const RecordResult& record : checked.records) add_to_report(state_->prepared.frame(), record, report);

  const SkipCounts& skipped = checked.skipped;
  report.files_not_examined = skipped.hidden + skipped.excluded + skipped.other_biometric_blocks;
  report.bytes_not_examined = skipped.bytes.total();
  if (report.files_not_examined != 0) report.not_examined = skipped_text(skipped);
  if (report.bytes_not_examined != 0)
    report.not_examined += (report.not_examined.empty() ? "" : "; ") + unexamined_text(skipped);
  return report;
}

Report Checker::check(std::span<const std::uint8_t> record, std::span<const std::uint8_t> parameters) const {
  Examination report = examine({.record = record, .parameters = parameters, .level = 2});
  if (!report.not_examined.empty()) report.not_tested.push_back("not examined: " + report.not_examined);
  return std::move(static_cast<Report&>(report));
}

Repair Checker::repair(const Submission& submission, std::size_t alternative) const {
  try {
    MadeRecord made =
        sigconform::repair({records_of(submission, state_->format), evidence_of(submission), alternative});
    return {std::move(made.record), std::move(made.parameters), std::move(made.notes)};
  } catch (const RunError& error) {
    return {.refusal = error.what()};
  }
}

std::ostream& operator<<(std::ostream& out, const Examination& examination) {
  for (const Examination::Cause& cause : examination.causes) out << cause.text;
  out << examination.about_causes;
  Report rest = static_cast<const Report&>(examination);
  rest.findings.clear();
  for (std::size_t i = 0; i < examination.findings.size(); ++i) {
    if (std::ranges::count(examination.consequences, i) == 0) rest.findings.push_back(examination.findings[i]);
  }
  out << rest;
  if (!examination.consequences.empty())
    out << "and " << count_of(examination.consequences.size(), "finding") << " that the causes explain\n";
  for (const std::string& note : examination.source_notes) out << "note on the source: " << note << '\n';
  if (!examination.not_examined.empty()) out << "not examined: " << examination.not_examined << '\n';
  return out;
}

std::ostream& operator<<(std::ostream& out, const Report& report) {
  constexpr std::array verdicts{"pass", "fail", "inconclusive"};
  out << verdicts[static_cast<std::size_t>(report.verdict)] << " (" << report.format << ")\n";
  for (const Report::Finding& finding : report.findings) {
    const std::string where =
        finding.offset ? fmt::format("{}:0x{:X}", finding.in_parameters ? " parameters" : "", *finding.offset) : "";
    out << printable(fmt::format("record{}{}: {} {}: {}{}{}", finding.member, where, finding.severity, finding.id,
                                 finding.place, finding.place.empty() ? "" : ": ", finding.message))
        << '\n';
    if (!finding.hint.empty()) out << "  hint: " << printable(finding.hint) << '\n';
  }
  if (report.omitted_findings != 0) out << "and " << count_of(report.omitted_findings, "more finding") << '\n';
  for (const std::string& reason : report.not_tested) out << "not tested: " << printable(reason) << '\n';
  return out;
}

}  // namespace sigconform
