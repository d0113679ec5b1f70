#include "reports/certificate/result_sections.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "engine/base/text.h"
#include "reports/common/claim_wording.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

/// Of what keeps a certificate from passing. One that passes leaves nothing out.
constexpr std::size_t most_reasons = 4;

void add_lines(Element parent, std::string_view title, const std::vector<std::string>& lines,
               std::size_t most = std::string::npos) {
  if (lines.empty()) return;
  parent.add("h3", {}, title);
  const Element list = parent.add("ul");
  for (std::size_t i = 0; i < std::min(most, lines.size()); ++i) list.add("li", "path", lines[i]);
  if (lines.size() > most) list.add("li", {}, fmt::format("{} more, which report.html lists", lines.size() - most));
}

void add_deviations(Element section, const RunResult& run) {
  if (run.deviations.empty()) {
    section.add("p", {},
                "Deviations from the method: none. No rule or tolerance was relaxed, no doubt was accepted, and the "
                "plan excludes no file.");
    return;
  }
  section.add("h3", {}, "Deviations from the method");
  const Element list = section.add("ul").set("id", "deviations");
  for (const SuiteChange& deviation : run.deviations) {
    const Element item = list.add("li", "path", change_text({deviation.rule, deviation.change}) + ". Reason: ");
    item.add("span", deviation.reason.empty() ? "unfilled" : "",
             deviation.reason.empty() ? "none given" : deviation.reason);
  }
}

void add_claims(Element parent, const RunResult& run) {
  HtmlTable table(parent, {{"Claim: a format on a device", "wide"},
                           {"Level 1", "named"},
                           {"Level 2", "named"},
                           {"Level 3", "named"},
                           {"Tested", "wide"},
                           {"Certified", "named"}});
  for (const ClaimResult& claim : run.claims) {
    table.row();
    const Element name = table.cell();
    name.add("span", "id", claim.format);
    name.text(" of " + claim.standard);
    name.add("span", "reason", claim.device.empty() ? "the records name no device" : claim.device);
    for (const Verdict level : claim.levels) add_badge(table.cell(), name_of(level));
    const Element tested = table.cell(tested_records_text(claim));
    if (!claim.evidence.empty()) tested.add("span", "reason", "against: " + evidence_text(claim.evidence));
    if (!claim.attested.empty()) tested.add("span", "reason", "only attested: " + join(claim.attested, ", "));
    table.cell(claim.verdict == Verdict::pass ? "yes" : "no");
  }
}

/// What is in no format of the standards belongs to no claim.
void add_other_items(Element section, const RunResult& run) {
  for (const FormatResult& format : run.formats) {
    if (format.records == 0 || !format.standard.empty()) continue;
    const std::string what = format.name == "program" ? count_of(format.records, "run") + " of the supplier's programs"
                                                      : count_of(format.records, "file") + " in no known format";
    section.add("p", {},
                format.verdict == Verdict::pass ? what + " passed."
                                                : fmt::format("Of {}, {} failed and {} could not be tested.", what,
                                                              format.failed, format.inconclusive));
  }
}

std::vector<std::string> fault_lines(const RunResult& run) {
  std::vector<std::string> faults;
  if (!run.failed_by_warnings.empty()) faults.push_back(failed_by_warnings_text(run));
  for (const RuleResult* rule : ranked_faults(run)) {
    faults.push_back(fmt::format("{}: {} ({} {}, in {})", rule->id, fault_text(run, *rule), name_of(rule->severity),
                                 rule->clause.empty() ? "by the suite" : "by clause " + rule->clause,
                                 count_of(rule->fail, "record")));
  }
  return faults;
}

std::string origin_words(const SetInfo& set) {
  if (set.origin == "supplier") return std::string("Provided by the supplier") + customer_mark;
  if (set.origin == "laboratory") return "Made by the laboratory";
  if (set.origin == "witnessed") return "Made by the supplier, witnessed by the laboratory";
  if (set.origin == "program") return "The supplier's program, run in this test";
  return std::string("not filled in") + customer_mark;
}

void add_figure_table(Element parent, const std::vector<WorstFigure>& figures) {
  if (figures.empty()) {
    parent.add("p", {}, "Nothing was measured against evidence.");
    return;
  }
  HtmlTable table(parent, {{"Figure", "wide"}, {"Worst", "number"}, {"Allowed", "named"}});
  for (const WorstFigure& figure : figures) {
    table.row();
    table.cell(evidence_text({figure.test}) + ", " + figure.name);
    table.cell(trim(figure.value + " " + figure.unit));
    table.cell(figure.allowed);
  }
}

}  // namespace

void add_result(Element section, const RunResult& run) {
  section.add("h2", {}, "Result");
  add_verdict(section, verdict_text(run.verdict, run.deviations), conclusion_text(run));
  add_claims(section.add("div").set("id", "claims"), run);
  add_other_items(section, run);
  if (run.annex_a != Verdict::not_applicable) {
    const Element line = section.add("p", {}, fmt::format("By {} of Annex A alone: ", annex_a_tables));
    add_badge(line, verdict_text(run.annex_a, run.annex_a_differences));
    for (const SuiteChange& change : run.annex_a_differences)
      line.text("; " + change_text({change.rule, change.change}));
  }
  section.add("p", "soft",
              "Level 1 tests each field on its own, level 2 the fields against each other, and level 3 the records "
              "against evidence. The results relate only to the items tested, as they were received.");
  add_lines(section, run.verdict == Verdict::pass ? "Warnings" : "What is wrong", fault_lines(run), most_reasons);
  add_lines(section, "What is missing", run.missing_evidence, most_reasons);
  add_deviations(section, run);
  if (run.campaign->assumptions.empty()) section.add("p", {}, "Assumptions: none.");
  add_lines(section, "Assumptions, which were not tested", run.campaign->assumptions);
  add_lines(section, "Outvoted traces, which count neither for level 3 nor among the worst values",
            run.campaign->outvoted);
  add_lines(section, "Notes", run.notes);
}

void add_sets(Element section, const RunResult& run, std::size_t first, std::size_t end) {
  std::vector<std::uint64_t> counts(run.sets.size());
  for (const RecordResult& record : run.records) ++counts.at(record.set);
  HtmlTable table(section, {{"Set"}, {"Items", "number"}, {"Tested against", "wide"}, {"Origin", "wide"}});
  for (std::size_t i = first; i < end; ++i) {
    const SetInfo& set = run.sets[i];
    std::vector<std::string> against;
    for (const NamedText& evidence : set.evidence) {
      if (evidence.name == "command") against.emplace_back("our own test data");
      if (run.level < 3) continue;
      if (evidence.name == "source") against.emplace_back("the pen data that they were made from");
      if (evidence.name == "stimulus")
        against.push_back(evidence.text == "still" ? "a resting pen" : "a known movement: " + evidence.text);
    }
    table.row();
    table.cell(set.name);
    table.cell(grouped(counts[i]));
    table.cell(against.empty() ? "the format's rules only" : join(against, "; "));
    table.cell().add("span", set.origin.empty() ? "unfilled" : "", origin_words(set));
  }
}

void add_limits_of_evidence(Element section, const RunResult& run) {
  for (const SetInfo& set : run.sets) {
    if (!set.unpaired_sources.empty()) section.add("p", "path", unpaired_text(set, 5) + ".");
  }
  std::map<std::string, std::vector<std::string>> attested;
  for (const RequirementResult& requirement : run.requirements) {
    if (requirement.result == Result::attested) attested[requirement.reason].push_back(requirement.id);
  }
  std::string text =
      run.statement ? fmt::format("The supplier provided the statement{} of what the product supports.", customer_mark)
                    : "The supplier gave no statement.";
  for (const auto& [reason, ids] : attested)
    text += fmt::format(" Only attested, and not tested: {} ({}).", join(id_ranges(ids), ", "), reason);
  section.add("p", {}, text + (attested.empty() ? " No requirement rests on an attestation." : ""));

  const std::string unnamed = unnamed_text(run.campaign->unnamed);
  std::vector<std::string> parts{skipped_text(run.skipped), unexamined_text(run.skipped),
                                 unnamed.empty() ? "" : "in no set: " + unnamed};
  std::erase(parts, "");
  section.add("p", {}, "Not examined: " + (parts.empty() ? "nothing" : join(parts, "; ")) + ".");
}

void add_figures(Element section, const RunResult& run) {
  section.add("h2", {}, "Tolerances, and the worst values measured");
  add_figure_table(section, run.campaign->worst_figures);
  std::vector<std::string> settings;
  settings.reserve(run.suite.tolerances.size());
  for (const ToleranceInfo& each : run.suite.tolerances)
    settings.emplace_back(trim(fmt::format("{} {} {}", each.name, each.value, each.unit)));
  if (!settings.empty()) section.add("p", "soft small", "All tolerances of the suite: " + join(settings, "; ") + ".");
}

}  // namespace sigconform
