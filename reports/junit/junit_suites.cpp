#include "reports/junit/junit_suites.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/common/cause_wording.h"
#include "reports/common/run_notes.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/common/xml_element.h"

namespace sigconform {
namespace {

std::size_t hash_of_letters(const std::string& name) {
  std::string letters = lower_case(printable(name));
  std::erase_if(letters, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
  return std::hash<std::string>()(letters);
}

void write_properties(const RunResult& run, std::size_t level, std::ostream& out) {
  const XmlPiece properties("properties");
  const auto add = [&](const std::string& name, std::string_view value) {
    properties.add("property").set("name", name).set("value", value);
  };
  add("program-version", program_version());
  add("program-commit", program_commit());
  add("suite", run.suite.name);
  add("verdict", name_of(run.verdict));
  for (const SuiteChange& change : run.deviations) add("deviation", change_text(change));
  add("annex-a", name_of(run.annex_a));
  for (const SuiteChange& change : run.annex_a_differences) add("annex-a-difference", change_text(change));
  add("level-verdict", name_of(run.levels[level]));
  for (const FormatResult& format : run.formats) {
    if (format.records != 0) add("level-verdict." + format.name, name_of(format.levels[level]));
  }
  add("exit-code", std::to_string(run.exit_code));
  properties.write(out, 2);
}

void write_run_output(const RunResult& run, std::ostream& out) {
  std::string text = fmt::format("Verdict: {} ({})\n", verdict_text(run.verdict, run.deviations), records_text(run));
  for (const SuiteChange& change : run.deviations) text += "  deviation: " + change_text(change) + "\n";
  text +=
      fmt::format("Annex A: {} (by {} alone)\n", verdict_text(run.annex_a, run.annex_a_differences), annex_a_tables);
  for (const SuiteChange& change : run.annex_a_differences) text += "  differs: " + change_text(change) + "\n";
  for (const SharedCause& shared : shared_causes(run)) {
    text += fmt::format("Cause: {} in {}: {}\n", cause_citation(*shared.cause), count_of(shared.records, "record"),
                        shared.cause->words->title);
  }
  for (const NamedText& note : run_notes(run, 20)) text += note.name + ": " + note.text + "\n";
  for (const NamedText& note : gate_notes(run, 20)) text += note.name + ": " + note.text + "\n";
  const XmlPiece output("system-out");
  output.lines(text);
  output.write(out, 2);
}

}  // namespace

std::string JunitSuites::distinct_name(const std::string& name) {
  std::uint64_t& uses = name_uses_[hash_of_letters(name)];
  if (++uses == 1) return name;
  for (;; ++uses) {
    std::string numbered = fmt::format("{} ({})", name, uses);
    if (name_uses_.emplace(hash_of_letters(numbered), 1).second) return numbered;
  }
}

void JunitSuites::add(std::size_t level, const JunitCase& junit_case) {
  constexpr std::array tags{"", "skipped", "error", "failure"};
  constexpr std::size_t block_size = 1U << 16U;
  const auto state = static_cast<std::size_t>(junit_case.state);
  const XmlPiece piece("testcase");
  piece.set("name", distinct_name(junit_case.name)).set("classname", fmt::format("sigconform.level-{}", level + 1));
  piece.set("time", "0");
  if (junit_case.state != JunitCase::State::passed) {
    piece.add(tags[state]).set("type", junit_case.type).set("message", junit_case.message).lines(junit_case.text);
  }
  if (!junit_case.output.empty()) piece.add("system-out").lines(junit_case.output);

  Suite& suite = suites_[level];
  ++suite.states[state];
  if (suite.blocks.empty() || suite.blocks.back().size() >= block_size) {
    if (!suite.blocks.empty()) suite.blocks.back().shrink_to_fit();
    suite.blocks.emplace_back();
  }
  const std::size_t before = suite.blocks.back().size();
  piece.append_to(suite.blocks.back(), 2);
  bytes_ += suite.blocks.back().size() - before;
}

std::uint64_t JunitSuites::count(JunitCase::State state) const {
  std::uint64_t total = 0;
  for (const Suite& suite : suites_) total += suite.states[static_cast<std::size_t>(state)];
  return total;
}

void JunitSuites::write(const RunResult& run, std::ostream& out) const {
  using State = JunitCase::State;
  const XmlPiece root("testsuites");
  root.set("name", report_mark);
  root.set("tests", count(State::passed) + count(State::skipped) + count(State::error) + count(State::failure));
  root.set("failures", count(State::failure)).set("errors", count(State::error)).set("time", seconds_text(run));
  out << xml_declaration;
  root.write_start(out, 0);
  for (std::size_t level = 0; level < suites_.size(); ++level) {
    const auto& [passed, skipped, errors, failures] = suites_[level].states;
    const XmlPiece suite("testsuite");
    suite.set("name", fmt::format("level {}", level + 1)).set("tests", passed + skipped + errors + failures);
    suite.set("failures", failures).set("errors", errors).set("skipped", skipped);
    // The levels are tested together. Servers add the suites' times up, so the first has all of it.
    suite.set("time", level == 0 ? seconds_text(run) : "0.000").set("timestamp", run.started);
    suite.write_start(out, 1);
    write_properties(run, level, out);
    for (const std::string& block : suites_[level].blocks) out << block;
    if (level == 0) write_run_output(run, out);
    suite.write_end(out, 1);
  }
  root.write_end(out, 0);
}

}  // namespace sigconform
