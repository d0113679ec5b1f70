#pragma once

#include <sstream>
#include <string>

#include "reports/json/json_writer.h"
#include "reports/testing/finding_words.h"

// Runs made by hand, for the tests of the reports.

namespace sigconform::test_runs {

enum RuleIndex : std::uint32_t { month, length, mean, flat, lines };

/// "<", an escape sequence, a line end and a byte that is not UTF-8; and the same as reports show it.
inline const std::string awkward_name = "a<b&\x1B[31m\n\xFF.sdi";
inline const std::string awkward_name_shown = R"(a<b&\x1B[31m\x0A\xFF.sdi)";

/// Five rules and no record, over the folder "pad".
inline RunResult empty_run() {
  RunResult run;
  run.started = "2026-03-14T09:26:53Z";
  run.suite.name = "default";
  run.suite.tables = {{"annex-a", "Annex A", "assertions/a.yaml", std::string(64, 'a'), "standard"},
                      {"own", "Our rules", "assertions/own.yaml", std::string(64, 'b'), "sigconform"}};
  run.sets = {{"", {"pad"}}};
  run.levels = {Verdict::pass, Verdict::pass, Verdict::not_tested};
  run.annex_a = Verdict::pass;
  run.formats = {{"full", "ISO/IEC 19794-7:2014"}, {"unknown"}};
  run.rules = {{"T-11", "capture month", Level::one, Severity::error, 0, {"R13"}, {}, "8.3.2.3"},
               {"T-4", "record length", Level::two, Severity::error, 0, {"R7"}, {"D2"}, "8.2.3", true},
               {"C-mean", "the mean is true", Level::two, Severity::error, 1, {"R43"}},
               {"W-flat", "a channel varies", Level::two, Severity::warning, 1},
               {"T-282", "lines", Level::three_b, Severity::error, 0, {"R2"}}};
  run.rules[lines].result = Result::not_tested;
  run.rules[lines].reason = "needs --stimulus lines";
  run.requirements = {{"R13", 0, "The capture date is valid", "8.3.2.3", Level::one, false, {"full"}, {month}}};
  return run;
}

inline RecordResult& add_record(RunResult& run, const std::string& path) {
  RecordResult& record = run.records.emplace_back();
  record.name = path;
  record.annex_a = Verdict::pass;
  record.levels = {Verdict::pass, Verdict::pass, Verdict::not_tested};
  for (const std::uint32_t rule : {month, length, mean, flat}) {
    ++run.rules[rule].pass;
    run.rules[rule].result = std::max(run.rules[rule].result, Result::pass);
  }
  ++run.rules[lines].not_tested;
  ++run.rules[lines].not_asked;
  ++run.formats[0].records;
  run.formats[0].verdict = run.verdict;
  run.formats[0].levels = run.levels;
  return record;
}

inline RecordDetails& last_details(RunResult& run) {
  RecordResult& record = run.records.back();
  if (!record.details) record.details = std::make_unique<RecordDetails>();
  return *record.details;
}

inline void worsen(RunResult& run, std::size_t level, Verdict verdict) {
  RecordResult& record = run.records.back();
  if (verdict == Verdict::fail && record.verdict != verdict) ++run.formats[0].failed;
  for (Verdict* held : {&record.verdict, &record.levels[level], &run.verdict, &run.levels[level],
                        &run.formats[0].verdict, &run.formats[0].levels[level]}) {
    *held = std::max(*held, verdict);
  }
  run.exit_code = exit_code_of(run.verdict);
}

/// Gives the last record a finding.
inline Finding& add_finding(RunResult& run, std::uint32_t index, const Place& place = {1}) {
  RuleResult& rule = run.rules[index];
  rule.pass -= rule.pass != 0 ? 1 : 0;
  ++rule.fail;
  rule.result = Result::fail;
  run.findings.add(rule.severity, 1);
  if (run.counts(rule.severity)) worsen(run, level_index(rule.level), Verdict::fail);
  return last_details(run).findings.emplace_back(
      Finding{.rule = index,
              .severity = rule.severity,
              .level = rule.level,
              .words = shared({rule.id, rule.requirements, rule.clause, "a.field", "1..12", "0", rule.title + " is 0",
                               "use all ones"}),
              .offset = 21,
              .length = 1,
              .place = place});
}

/// Leaves rules untested on the last record.
inline void add_untested(RunResult& run, const std::string& reason, const std::vector<std::uint32_t>& rules) {
  last_details(run).untested.push_back({reason, rules});
  worsen(run, rules.empty() ? 2 : level_index(run.rules[rules[0]].level), Verdict::inconclusive);
  for (const std::uint32_t index : rules) {
    RuleResult& rule = run.rules[index];
    --rule.pass;
    ++rule.not_tested;
    rule.result = std::max(rule.result, Result::not_tested);
    rule.reason = reason;
  }
}

/// Has one of everything that a report can show.
inline RunResult rich_run() {
  RunResult run = empty_run();
  run.suite.changes = {{"W-old", "left out", "agreed with the <customer>"}};
  run.suite.tolerances = {{"line_length", "20"}};
  run.suite.decisions = {{"D2", "Three rows are reconstructed"}};
  run.laboratory = {{"name", "Example Laboratory"}};
  run.statement = {"form.yaml", std::string(64, 'c'), "Example Ltd", "Pad", "2.0", {{"channel F"}}};
  run.sets[0].evidence = {{"stimulus", "circle"}};
  run.missing_evidence = {"a record of the lines"};
  run.skipped.hidden = 2;
  run.container_names = {"xz", "zlib"};
  run.requirements[0].supported = true;
  run.requirements[0].supported_range = "2000 to 2099";
  run.baseline = {"old.json", 1, 1, {{"pad/a.sdi", "T-4"}}, {{"pad/gone.sdi", "T-4", "sample 2", "it vanished"}}};
  RecordResult& good = add_record(run, "pad/good.sdi");
  good.hashed = true;
  good.sha256.fill(0xAB);
  good.containers = 2;
  add_record(run, "pad/0042.sdi");
  add_finding(run, month);
  add_finding(run, flat, {1, 0, 7, 0, ChannelName("X")}).count = 12;
  last_details(run).omitted.push_back({month, 40});
  run.findings.errors += 40;
  last_details(run).measurements = {{lines, 1, "line length", "20.5", "mm", "19 to 21"},
                                    {lines, 1, "width", "not measured", "mm"}};
  add_record(run, awkward_name);
  add_untested(run, "no parameters", {mean});
  return run;
}

inline std::string json_of(const RunResult& run) {
  std::ostringstream out;
  write_json(run, out);
  return out.str();
}

}  // namespace sigconform::test_runs
