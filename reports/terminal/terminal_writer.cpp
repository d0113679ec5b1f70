#include "reports/terminal/terminal_writer.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "engine/base/text.h"
#include "reports/common/cause_wording.h"
#include "reports/common/run_notes.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

/// Each kind of entry has room of its own, so that a flood of warnings cannot hide an error.
struct Quota {
  std::string_view noun;
  std::uint64_t room = 0;
  std::uint64_t left_out = 0;
};

class Terminal {
 public:
  Terminal(const RunResult& run, const TerminalStyle& style, std::ostream& out) : run_(run), style_(style), out_(out) {}

  void write() {
    const std::vector<SharedCause> causes = shared_causes(run_);
    if (!style_.quiet) {
      for (const SharedCause& shared : causes) write_cause(shared);
      for (const RecordResult& record : run_.records) write_record(record);
      write_left_out();
      if (listed_) out_ << '\n';
    }
    if (!style_.summary) return;
    write_cause_ranking(causes);
    write_ranking();
    write_formats();
    write_notes();
  }

 private:
  std::string paint(std::string_view code, std::string_view text) const {
    return style_.colour ? fmt::format("\x1B[{}m{}\x1B[0m", code, text) : std::string(text);
  }

  std::string paint(Severity severity, std::size_t width = 0) const {
    return paint(severity == Severity::error ? "1;31" : "1;35", fmt::format("{:{}}", name_of(severity), width));
  }

  std::string paint(Verdict verdict, std::size_t width = 0, const std::vector<SuiteChange>& deviations = {}) const {
    constexpr std::array codes{"2", "2", "1;32", "1;33", "1;33", "1;31"};
    const Verdict tone = deviations.empty() ? verdict : std::max(verdict, Verdict::partial);
    return paint(codes[static_cast<std::size_t>(tone)], fmt::format("{:{}}", verdict_text(verdict, deviations), width));
  }

  std::string label(const RecordResult& record) const { return paint("1", printable(record.path()) + ":"); }

  std::size_t most(std::size_t usual) const { return style_.verbose ? std::string::npos : usual; }

  bool admit(Quota& quota, std::uint64_t count = 1) {
    if (!style_.verbose && quota.room == 0) {
      quota.left_out += count;
      return false;
    }
    quota.room -= style_.verbose ? 0 : 1;
    listed_ = true;
    return true;
  }

  Quota& quota_for(Severity severity, bool known) {
    if (known) return known_;
    return severity == Severity::error ? errors_ : warnings_;
  }

  /// A finding that the baseline does not know is what the reader looks for, so no cause may hide it.
  bool is_folded(bool follows, bool known = true) const {
    return follows && !style_.verbose && (known || !run_.baseline);
  }

  void write_cause(const SharedCause& shared) {
    out_ << paint("1", cause_location(shared.record->path(), *shared.cause) + ":") << ' ' << paint("1;36", "cause")
         << ' ' << cause_citation(*shared.cause)
         << (run_.records.size() == 1 ? "" : ", in " + count_of(shared.records, "record")) << '\n'
         << cause_body(*shared.cause);
    listed_ = true;
  }

  /// So many errors seldom have as many causes.
  void advise_without_diagnosis(const RecordResult& record) {
    if (!suggests_moved_fields(record.more()) || std::exchange(told_of_shift_, true)) return;
    out_ << label(record) << " note: no mistake of an encoder explains this record\n"
         << "  One missing or extra byte moves every later field, so many of these errors may have one cause.\n"
         << "  Run 'sigconform inspect FILE', and look for the first field that does not hold what you wrote.\n";
  }

  void write_diagnosis(const RecordResult& record) {
    const RecordDetails& more = record.more();
    if (more.diagnosis.causes.empty()) return advise_without_diagnosis(record);
    if (!admit(diagnosed_)) return;
    const std::uint64_t count = count_consequences(more);
    const std::string causes = run_.records.size() == 1 ? "the above" : cause_ids_text(more.diagnosis);
    out_ << label(record) << " note: "
         << (count == 0 ? "its findings may follow from "
                        : count_of(count, "finding") + (count == 1 ? " follows from " : " follow from "))
         << causes << (is_folded(count != 0) && !run_.baseline ? "; --verbose shows all findings" : "") << '\n'
         << diagnosis_text(more.diagnosis, "  ");
    const std::string advice = repair_advice(more.diagnosis);
    if (!advice.empty() && !std::exchange(told_of_repair_, true)) out_ << "  " << advice << '\n';
  }

  void write_record(const RecordResult& record) {
    if (!record.details && !style_.verbose) return;
    const RecordDetails& more = record.more();
    if (style_.verbose && record.verdict == Verdict::pass) {
      out_ << label(record) << ' ' << paint(record.verdict) << " (" << run_.formats[record.format].name << ")\n";
      listed_ = true;
    }
    const auto is_known = [](const Finding& finding) { return finding.known; };
    if (style_.verbose || !run_.baseline || !std::ranges::all_of(more.findings, is_known)) write_diagnosis(record);
    for (const Finding& finding : more.findings) {
      if (is_folded(finding.follows, finding.known) || !admit(quota_for(finding.severity, finding.known))) continue;
      out_ << paint("1", finding_location(record, finding) + ":") << ' ' << paint(finding.severity) << ' '
           << finding_citation(finding) << (run_.baseline && !finding.known ? " [new]\n" : "\n")
           << finding_body(finding);
    }
    for (const OmittedFindings& omitted : more.omitted) {
      if (is_folded(omitted.follows, omitted.known) ||
          !admit(quota_for(run_.rules[omitted.rule].severity, omitted.known), omitted.count))
        continue;
      out_ << label(record) << " note: " << omitted_text(run_, omitted) << '\n';
    }
    const bool inconclusive = record.verdict == Verdict::inconclusive;
    const auto is_shown = [&](const Untested& untested) { return inconclusive || !is_folded(untested.follows); };
    if ((inconclusive || std::any_of(more.untested.begin(), more.untested.end(), is_shown)) &&
        admit(inconclusive ? inconclusive_ : partly_tested_)) {
      out_ << label(record) << ' ' << (inconclusive ? paint(record.verdict) : "note: tested only in part") << '\n';
      for (const Untested& untested : more.untested) {
        if (is_shown(untested)) out_ << "  " << untested_text(run_, untested) << '\n';
      }
    }
    if (!more.measurements.empty() && admit(measured_)) {
      out_ << label(record) << " measured\n";
      const std::size_t shown = std::min(more.measurements.size(), most(30));
      for (std::size_t i = 0; i < shown; ++i) out_ << "  " << measurement_text(more.measurements[i]) << '\n';
      if (shown < more.measurements.size()) out_ << "  and " << more.measurements.size() - shown << " more\n";
    }
  }

  void write_left_out() {
    std::vector<std::string> parts;
    for (const Quota* quota :
         {&diagnosed_, &errors_, &warnings_, &known_, &inconclusive_, &partly_tested_, &measured_}) {
      if (quota->left_out != 0) parts.push_back(count_of(quota->left_out, quota->noun));
    }
    if (parts.empty()) return;
    out_ << (listed_ ? "\n" : "") << "Not shown: " << join(parts, ", ") << ". --verbose shows all.\n";
    listed_ = true;
  }

  void write_cause_ranking(const std::vector<SharedCause>& causes) {
    if (causes.empty() || (run_.records.size() == 1 && !style_.quiet)) return;
    std::size_t width = 5;
    for (const SharedCause& shared : causes) width = std::max(width, shared.cause->words->id.size());
    out_ << paint("1", fmt::format("Records  {:{}}  The mistake", "Cause", width)) << '\n';
    for (const SharedCause& shared : causes) {
      out_ << fmt::format("{:7}  {:{}}  {}{}\n", shared.records, shared.cause->words->id, width,
                          shared.cause->certain ? "" : "uncertain: ", shared.cause->words->title);
    }
    out_ << '\n';
  }

  void write_ranking() {
    std::vector<const RuleResult*> faults = ranked_faults(run_);
    if (!style_.verbose) take_out_consequences(run_, faults);
    // The findings of a single record are their own summary.
    if (faults.empty() || (run_.records.size() == 1 && !style_.quiet && errors_.left_out + warnings_.left_out == 0)) {
      return;
    }
    const std::size_t total = faults.size();
    faults.resize(std::min(total, most(10)));
    std::size_t width = 4;
    for (const RuleResult* rule : faults) width = std::max(width, printable(rule->id).size());
    out_ << paint("1", fmt::format("Records  Severity  {:{}}  What is wrong (in the first record)", "Rule", width))
         << '\n';
    for (const RuleResult* rule : faults) {
      out_ << fmt::format("{:7}  {}  {:{}}  {}\n", rule->fail, paint(rule->severity, 8), printable(rule->id), width,
                          fault_text(run_, *rule));
    }
    if (total > faults.size()) out_ << "         and " << count_of(total - faults.size(), "more rule") << '\n';
    out_ << '\n';
  }

  void write_formats() {
    std::vector<FormatResult> rows;
    std::copy_if(run_.formats.begin(), run_.formats.end(), std::back_inserter(rows),
                 [](const FormatResult& format) { return format.records != 0; });
    if (rows.size() != 1 || rows[0].levels != run_.levels || rows[0].verdict != run_.verdict) {
      const RecordTally tally = tally_records(run_);
      rows.push_back({"all", "", tally.records, tally.failed, tally.inconclusive, run_.verdict, run_.levels});
    }
    out_ << paint("1", "Format        Records  Failed  Level 1       Level 2       Level 3       Verdict") << '\n';
    for (const FormatResult& row : rows) {
      out_ << fmt::format("{:12}  {:7}  {:6}  {}  {}  {}  {}\n", row.name, row.records, row.failed,
                          paint(row.levels[0], 12), paint(row.levels[1], 12), paint(row.levels[2], 12),
                          paint(row.verdict, 0, run_.deviations));
    }
    out_ << '\n';
  }

  void write_note(std::string_view label, const std::string& text) {
    out_ << paint("1", fmt::format("{:12}", label)) << "  " << text << '\n';
  }

  void write_labelled(const std::vector<NamedText>& notes) {
    std::string previous;
    for (const NamedText& note : notes) {
      write_note(note.name == previous ? "" : note.name, note.text);
      previous = note.name;
    }
  }

  void write_notes() {
    write_labelled(run_notes(run_, most(5)));
    write_note("Annex A",
               paint(run_.annex_a, 0, run_.annex_a_differences) +
                   (run_.annex_a == Verdict::not_applicable ? fmt::format(" (no row of {} applied)", annex_a_tables)
                                                            : fmt::format(" (by {} alone)", annex_a_tables)));
    for (const SuiteChange& change : run_.annex_a_differences) write_note("", "differs: " + change_text(change));
    write_note("Verdict", paint(run_.verdict, 0, run_.deviations) + " (" + records_text(run_) + ")");
    if (!run_.failed_by_warnings.empty()) write_note("", failed_by_warnings_text(run_));
    for (const SuiteChange& change : run_.deviations) write_note("", "deviation: " + change_text(change));
    write_labelled(gate_notes(run_, most(10)));
  }

  const RunResult& run_;
  TerminalStyle style_;
  std::ostream& out_;
  bool listed_ = false;
  bool told_of_repair_ = false;
  bool told_of_shift_ = false;
  Quota diagnosed_{"diagnosed record", 10};
  Quota errors_{"error", 40};
  Quota warnings_{"warning", 15};
  Quota known_{"known finding", 0};
  Quota inconclusive_{"inconclusive record", 15};
  Quota partly_tested_{"partly tested record", 15};
  Quota measured_{"measured record", 5};
};

}  // namespace

void write_terminal(const RunResult& run, const TerminalStyle& style, std::ostream& out) {
  Terminal(run, style, out).write();
}

}  // namespace sigconform
