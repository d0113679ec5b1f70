#include "reports/junit/junit_writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/base/text.h"
#include "engine/result/report_format.h"
#include "reports/common/wording.h"
#include "reports/common/xml_element.h"
#include "reports/junit/junit_suites.h"

namespace sigconform {
namespace {

using CaseState = JunitCase::State;

/// Well under the 30 MB at which GitLab stops reading, and little enough to hold in memory.
constexpr std::size_t most_case_bytes = std::size_t{12} << 20U;

constexpr std::size_t longest_message = 600;

std::string record_line(const RecordResult& record, const std::string& text) {
  return printable(record.path()) + ": " + text + "\n";
}

/// `events_of(rule, level)` gives the events that a rule's findings belong to, or null.
template <typename EventsOf>
void note_findings(const RunResult& run, const RecordResult& record, EventsOf events_of) {
  const RecordDetails& more = record.more();
  const CaseEvents* told_of_causes = nullptr;
  for (const Finding& finding : more.findings) {
    if (CaseEvents* events = events_of(finding.rule, finding.level)) {
      if (finding.follows && std::exchange(told_of_causes, events) != events) events->note_causes(record);
      events->findings(run.counts(finding.severity), finding.known).add([&] { return finding_text(record, finding); });
      if (run.counts(finding.severity) && !finding.known && events->first_failure.empty()) {
        const std::string line = fmt::format("{}: {}: {}", finding_location(record, finding),
                                             printable(finding.words->id), finding_sentence(finding));
        events->first_failure =
            line.size() <= longest_message ? line : valid_utf8(line.substr(0, longest_message)) + " [cut short]";
      }
    }
  }
  for (const OmittedFindings& omitted : more.omitted) {
    const RuleResult& rule = run.rules[omitted.rule];
    if (CaseEvents* events = events_of(omitted.rule, rule.level)) {
      events->findings(run.counts(rule.severity), omitted.known).add([&] {
        return record_line(record, omitted_text(run, omitted));
      });
    }
  }
  for (const Measurement& measurement : more.measurements) {
    if (CaseEvents* events = events_of(measurement.rule, run.rules[measurement.rule].level)) {
      events->measurements.add([&] { return record_line(record, measurement_text(measurement)); });
    }
  }
}

CappedText& untested_events(CaseEvents& events, const RecordResult& record) {
  return record.verdict == Verdict::fail ? events.damaged : events.untested;
}

JunitCase rule_case(const RunResult& run, const RuleResult& rule, const CaseEvents& events) {
  JunitCase made = events.to_case(rule.title.empty() ? rule.id : rule.id + " " + rule.title);
  if (made.state == CaseState::failure) {
    const std::string count = fmt::format("{} fails on {}", rule.id, count_of(rule.fail, "record"));
    if (rule.fail > 1 || events.first_failure.empty()) made.message += " (" + count + ")";
    made.text += fmt::format("\n{} ({})\n", count, rule_source_text(run, rule));
  }
  const bool only_warned = rule.result == Result::fail && !events.warnings.empty();
  if (made.state == CaseState::passed && rule.result != Result::pass && !only_warned) {
    made.state = CaseState::skipped;
    made.type = name_of(rule.result);
    made.message = made.type + (rule.reason.empty() ? "" : ": " + rule.reason);
    made.text = printable(made.message);
  }
  return made;
}

void add_rule_cases(const RunResult& run, JunitSuites& suites) {
  std::vector<CaseEvents> events(run.rules.size());
  for (const RecordResult& record : run.records) {
    if (!record.details) continue;
    note_findings(run, record, [&](std::uint32_t rule, Level) { return &events[rule]; });
    for (const Untested& untested : record.details->untested) {
      for (const std::uint32_t rule : untested.rules) {
        untested_events(events[rule], record).add([&] { return record_line(record, printable(untested.reason)); });
      }
    }
  }
  for (std::size_t i = 0; i < run.rules.size(); ++i) {
    JunitCase made = rule_case(run, run.rules[i], events[i]);
    if (suites.bytes() >= most_case_bytes) {
      made.text = "The details do not fit in this file; see the JSON or XML report.";
      made.output.clear();
    }
    suites.add(level_index(run.rules[i].level), made);
  }
}

JunitCase record_case(const RunResult& run, const RecordResult& record, std::size_t level) {
  CaseEvents events;
  note_findings(run, record, [&](std::uint32_t, Level of) { return level_index(of) == level ? &events : nullptr; });
  const Verdict verdict = record.levels[level];
  for (const Untested& untested : record.more().untested) {
    Untested here{untested.reason};
    std::copy_if(untested.rules.begin(), untested.rules.end(), std::back_inserter(here.rules),
                 [&](std::uint32_t rule) { return level_index(run.rules[rule].level) == level; });
    if (here.rules.empty() && (!untested.rules.empty() || verdict != Verdict::inconclusive)) continue;
    untested_events(events, record).add([&] { return record_line(record, untested_text(run, here)); });
  }
  const bool in_set = record.set < run.sets.size() && !run.sets[record.set].name.empty();
  JunitCase made = events.to_case(
      fmt::format("{}{} at level {}", in_set ? run.sets[record.set].name + ": " : "", record.path(), level + 1));
  if (made.state == CaseState::passed && verdict != Verdict::pass) {
    made.state = CaseState::skipped;
    made.type = name_of(verdict);
    made.message = made.text = fmt::format("level {} is {}", level + 1, name_of(verdict));
  }
  return made;
}

/// Failures get the room first, then errors, then the rest.
void add_record_cases(const RunResult& run, JunitSuites& suites) {
  std::array<std::array<std::uint64_t, 4>, 3> left_out{};
  for (const CaseState turn : {CaseState::failure, CaseState::error, CaseState::passed}) {
    for (const RecordResult& record : run.records) {
      if (!record.details && turn != CaseState::passed) continue;
      for (std::size_t level = 0; level < left_out.size(); ++level) {
        if (!record.details && std::cmp_greater_equal(level, run.level)) continue;
        const bool full = suites.bytes() >= most_case_bytes;
        const JunitCase made = full && !record.details ? JunitCase{} : record_case(run, record, level);
        const bool red = made.state >= CaseState::error;
        if ((red ? made.state : CaseState::passed) != turn || (!red && std::cmp_greater_equal(level, run.level))) {
          continue;
        }
        if (full) {
          ++left_out[level][static_cast<std::size_t>(made.state)];
        } else {
          suites.add(level, made);
        }
      }
    }
  }
  for (std::size_t level = 0; level < left_out.size(); ++level) {
    if (std::cmp_greater_equal(level, run.level)) {
      const std::string text = fmt::format("level {} was not asked for", level + 1);
      suites.add(level, {fmt::format("level {}", level + 1), CaseState::skipped, "not-tested", text, text});
    }
    const auto [passed, skipped, errors, failures] = left_out[level];
    if (passed + skipped + errors + failures == 0) continue;
    CaseState state = errors != 0 ? CaseState::error : CaseState::skipped;
    if (failures != 0) state = CaseState::failure;
    const std::string text = fmt::format("{} left out to keep this file small: {} failed, {} inconclusive",
                                         count_of(passed + skipped + errors + failures, "record"), failures, errors);
    suites.add(level, {fmt::format("records left out at level {}", level + 1), state, "left-out", text, text});
  }
}

/// One more case for whatever keeps the exit code from 0 and has no case of its own.
void add_run_case(const RunResult& run, JunitSuites& suites) {
  if (run.exit_code == 0) return;
  CappedText causes;
  for (const std::string& failure : run.strict_failures) causes.add([&] { return printable(failure) + "\n"; });
  if (!run.failed_by_warnings.empty()) causes.add([&] { return failed_by_warnings_text(run) + "\n"; });
  for (const std::string& missing : run.missing_evidence) {
    causes.add([&] { return "missing: " + printable(missing) + "\n"; });
  }
  const bool fails_by_itself = !run.failed_by_warnings.empty() || !run.strict_failures.empty();
  const bool failure_unshown = run.exit_code == 1 && (suites.count(CaseState::failure) == 0 || fails_by_itself);
  const bool error_unshown = suites.count(CaseState::error) == 0;
  const bool code_unshown = failure_unshown || (run.exit_code != 1 && error_unshown);
  for (const RecordResult& record : run.records) {
    if (!code_unshown && !(error_unshown && record.verdict == Verdict::inconclusive)) continue;
    for (const Untested& untested : record.more().untested) {
      causes.add([&] { return record_line(record, untested_text(run, untested)); });
    }
  }
  if (causes.empty() && !code_unshown) return;
  const std::string message = failure_unshown ? "the run failed" : "something that was asked for could not be tested";
  const Verdict verdict = failure_unshown ? Verdict::fail : Verdict::inconclusive;
  const auto* const found = std::find(run.levels.begin(), run.levels.end(), verdict);
  const auto level = found != run.levels.end() ? found - run.levels.begin() : std::clamp(run.level, 1, 3) - 1;
  suites.add(
      static_cast<std::size_t>(level),
      {"the run as a whole", failure_unshown ? CaseState::failure : CaseState::error, std::string(name_of(verdict)),
       causes.empty() ? message : message + ": " + causes.text().substr(0, causes.text().find('\n')),
       message + "\n" + causes.text()});
}

}  // namespace

void write_junit(const RunResult& run, JunitCases cases, std::ostream& out) {
  JunitSuites suites;
  if (cases == JunitCases::by_rule) {
    add_rule_cases(run, suites);
  } else {
    add_record_cases(run, suites);
  }
  add_run_case(run, suites);
  suites.write(run, out);
}

void write_unfinished_junit(std::ostream& out) {
  const auto count = [](const XmlElement& element, std::string_view name) {
    element.set("name", name).set("tests", 1).set("failures", "0").set("errors", 1).set("time", "0.000");
  };
  const XmlPiece root("testsuites");
  count(root, report_mark);
  const XmlElement suite = root.add("testsuite");
  count(suite, "level 1");
  const XmlElement only = suite.add("testcase");
  only.set("name", "the run").set("classname", "sigconform").set("time", "0.000");
  only.add("error")
      .set("message", "the run did not finish")
      .text("sigconform has not finished this run, so there is no result. Its log gives the cause.");
  out << xml_declaration;
  root.write(out, 0);
}

std::string junit_start() { return fmt::format("{}<testsuites name=\"{}\"", xml_declaration, report_mark); }

}  // namespace sigconform
