#include "engine/library/sigconform.h"

#include <fmt/format.h>

#include <ostream>

#include "engine/base/error.h"
#include "engine/base/text.h"
#include "engine/run/record_checker.h"

namespace sigconform {
namespace {

void add_to_report(const RecordResult& result, const std::string& member, Report& report) {
  for (const Finding& finding : result.more().findings) {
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
  Rulebook book;
  std::optional<Format> format;
  CheckSettings settings;
};

Checker::Checker() : Checker(Options{}) {}

Checker::Checker(const Options& options) {
  const std::optional<Format> format = format_named(options.format);
  if (!format && !options.format.empty()) {
    throw RunError(fmt::format("unknown format '{}'{}", options.format, suggestion(options.format, format_names())));
  }
  const CheckSettings settings{
      .level = 2, .fail_on = options.fail_on_warnings ? Severity::warning : Severity::error, .diagnoses = false};
  state_ = std::make_shared<const State>(State{load_rulebook(options.suite, record_vocabulary()), format, settings});
}

Report Checker::check(std::span<const std::uint8_t> record, std::span<const std::uint8_t> parameters) const {
  InputOptions input{.format = state_->format};
  if (!parameters.empty()) input.parameters.emplace(parameters.begin(), parameters.end());
  const auto checker = std::make_unique<RecordChecker>(state_->book, state_->settings);
  Report report;
  Verdict worst = Verdict::not_tested;
  RecordFinder(input).find_in_memory(record, [&](const FoundRecord& found) {
    const RecordResult result = checker->check(found);
    if (report.format.empty()) report.format = state_->book.vocabulary->formats[result.format].name;
    worst = std::max(worst, result.verdict);
    add_to_report(result, found.member, report);
  });
  if (worst == Verdict::pass) report.verdict = Report::Verdict::pass;
  if (worst == Verdict::fail) report.verdict = Report::Verdict::fail;
  return report;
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
