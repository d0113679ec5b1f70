#include <fmt/format.h>

#include <cmath>

#include "reports/common/claim_wording.h"
#include "reports/common/run_notes.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"
#include "reports/html/report_sections.h"

namespace sigconform {
namespace {

void add_level_cards(Element section, const RunResult& run) {
  const Element cards = section.add("dl", "levels");
  const auto add = [&](std::string_view name, std::string_view outcome, std::string_view meaning,
                       std::string_view classes) {
    const Element card = cards.add("div", classes);
    card.add("dt", {}, name);
    add_badge(card.add("dd"), outcome);
    card.add("dd", "soft", meaning);
  };
  add("Level 1", name_of(run.levels[0]), "Each field on its own", "");
  add("Level 2", name_of(run.levels[1]), "Fields against each other", "");
  const auto attested = std::count_if(run.requirements.begin(), run.requirements.end(),
                                      [](const RequirementResult& row) { return row.result == Result::attested; });
  add("Level 3", name_of(run.levels[2]),
      attested == 0 ? "The record against evidence" : fmt::format("Against evidence; {} only attested", attested), "");
  add("Annex A alone", verdict_text(run.annex_a, run.annex_a_differences), annex_a_tables, "apart");
}

void add_changes(Element section, std::string_view title, const std::vector<SuiteChange>& changes) {
  if (changes.empty()) return;
  section.add("h3", {}, title);
  add_list(section, changes, "change", change_text);
}

void add_format_verdicts(Element section, const RunResult& run) {
  if (run.records.empty()) return;
  std::vector<Verdict> annex_a(run.formats.size(), Verdict::not_applicable);
  for (const RecordResult& record : run.records) {
    annex_a.at(record.format) = std::max(annex_a.at(record.format), record.annex_a);
  }
  HtmlTable table(section, {{"Format", "wide"},
                            {"Records", "number"},
                            {"Failed", "number"},
                            {"Inconclusive", "number"},
                            {"Level 1", "named"},
                            {"Level 2", "named"},
                            {"Level 3", "named"},
                            {"Annex A", "named"}});
  for (std::size_t i = 0; i < run.formats.size(); ++i) {
    const FormatResult& format = run.formats[i];
    if (format.records == 0) continue;
    table.row();
    const Element name = table.cell();
    name.add("span", "id", format.name);
    name.text(" ").add("span", "soft", format.standard);
    for (const std::uint64_t count : {format.records, format.failed, format.inconclusive}) table.cell(grouped(count));
    for (const Verdict verdict : format.levels) add_badge(table.cell(), name_of(verdict));
    add_badge(table.cell(), verdict_text(annex_a[i], run.annex_a_differences));
  }
}

void add_fault_rows(Element parent, const RunResult& run, std::span<const RuleResult* const> faults) {
  HtmlTable table(parent, {{"Rule"},
                           {"Severity"},
                           {"Level", "named"},
                           {"What is wrong (in the first record)", "wide"},
                           {"Records", "number"}});
  for (const RuleResult* rule : faults) {
    table.row();
    table.cell().link(rule_anchor(static_cast<std::size_t>(rule - run.rules.data())), rule->id, "id");
    add_badge(table.cell(), name_of(rule->severity));
    table.cell(name_of(rule->level));
    add_origin_tags(table.cell(shortened(fault_text(run, *rule), 300)), run, *rule);
    const Element hits = table.cell().add("span", "hits");
    const double share =
        static_cast<double>(rule->fail) / static_cast<double>(std::max<std::uint64_t>(rule->fail, run.records.size()));
    const Element bar = hits.add("svg", "bar " + std::string(name_of(rule->severity))).set("aria-hidden", "true");
    bar.add("rect").set("width", fmt::format("{}%", std::ceil(100 * share))).set("height", "100%");
    hits.link("records", grouped(rule->fail))
        .set("data-find", rule->id)
        .set("title", fmt::format("Show the records that fail {}", rule->id));
  }
}

void add_faults(Element section, const RunResult& run, std::span<const RuleResult* const> faults) {
  if (faults.empty()) return;
  const std::size_t first = faults.size() <= 10 ? faults.size() : 8;
  section.add("h2", {}, "Faults, with the number of records that have them");
  add_fault_rows(section, run, faults.first(first));
  if (first == faults.size()) return;
  const Element rest = section.add("details");
  rest.add("summary", {}, grouped_count(faults.size() - first, "more fault"));
  add_fault_rows(rest, run, faults.subspan(first));
}

}  // namespace

void fill_summary(Element section, const RunResult& run) {
  std::string explanation = records_text(run);
  if (!run.missing_evidence.empty()) explanation += "; evidence is missing";
  if (!run.failed_by_warnings.empty()) explanation += "; " + failed_by_warnings_text(run);
  if (const std::string untested = untested_levels_text(run); !untested.empty()) explanation += ". " + untested;
  add_verdict(section, verdict_text(run.verdict, run.deviations), explanation);
  add_changes(section, "Deviations from the method", run.deviations);
  for (const std::string& line : other_files_lines(run, 10)) section.add("p", "path", line);
  for (const SetInfo& set : run.sets) {
    if (!set.unpaired_sources.empty()) section.add("p", "path", unpaired_text(set, 20) + ".");
  }
  if (run.baseline) {
    const Element line = section.add("p");
    line.link("baseline", "Baseline");
    line.text(fmt::format(": {}. The verdicts count known findings too; the exit code ({}) does not.",
                          baseline_text(*run.baseline), run.exit_code));
  }
  for (const NamedText& note : gate_notes(run, 10)) section.add("p", "path", note.name + ": " + note.text);
  if (const std::string bytes = unexamined_text(run.skipped); !bytes.empty())
    section.add("p", {}, "Not examined: " + bytes + ".");
  if (const std::vector<LedgerEntry> entries = run.ledger.not_examined(); !entries.empty()) {
    const Element folded = section.add("details");
    folded.add("summary", {}, "What was not examined, and why");
    add_list(folded, entries, "item",
             [](const LedgerEntry& entry) { return fmt::format("{}: {}", entry.path, reason_of(entry.fate)); });
    add_left_out(folded, run.ledger.not_listed(), "item");
  }
  add_level_cards(section, run);
  add_changes(section, fmt::format("Differences from the shipped {}", annex_a_tables), run.annex_a_differences);
  add_format_verdicts(section, run);
  const auto add_titled = [&](std::string_view title, const auto& items, std::string_view noun, auto describe) {
    if (items.empty()) return;
    section.add("h2", {}, title);
    add_list(section, items, noun, describe);
  };
  add_titled("Missing evidence", run.missing_evidence, "piece", std::identity());
  if (run.campaign) {
    add_titled("Claims", run.claims, "claim", claim_text);
    add_titled("Doubts", run.campaign->doubts, "doubt", doubt_text);
    add_titled("Assumptions", run.campaign->assumptions, "assumption", std::identity());
    add_titled("Outvoted traces", run.campaign->outvoted, "trace", std::identity());
    add_titled("Records that no set names", run.campaign->unnamed.names, "record", std::identity());
    add_titled("Notes", run.notes, "note", std::identity());
  }
  add_shared_causes(section, run);
  std::vector<const RuleResult*> faults = ranked_faults(run);
  const std::vector<const RuleResult*> consequences = take_out_consequences(run, faults);
  add_faults(section, run, faults);
  if (consequences.empty()) return;
  const Element folded = section.add("details");
  folded.add("summary", {}, "Faults that only follow from the causes: " + grouped(consequences.size()));
  add_fault_rows(folded, run, consequences);
}

}  // namespace sigconform
