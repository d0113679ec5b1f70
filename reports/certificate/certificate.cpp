#include "reports/certificate/certificate.h"

#include <fmt/format.h>

#include "engine/base/id_ranges.h"
#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/certificate/conformity.h"
#include "reports/certificate/requirement_tables.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

// These keep the result and the signature on the first two pages.
constexpr std::size_t most_faults = 4;
constexpr std::size_t most_missing = 4;
constexpr std::size_t most_sets = 8;

std::string laboratory_detail(const RunResult& run, std::string_view key) {
  for (const NamedText& detail : run.laboratory) {
    if (detail.name == key) return detail.text;
  }
  return {};
}

/// An empty one says so, so that nobody takes a gap for something that does not apply.
void add_particular(Element list, std::string_view term, std::string_view text) {
  list.add("dt", {}, term);
  const Element value = list.add("dd");
  if (text.empty()) value.add("span", "unfilled", "not filled in");
  const std::string bounded = shortened(trim(text), 400);
  for (const std::string_view line : split(bounded, '\n')) value.add("div", {}, line);
}

void add_parties(Element parent, const RunResult& run) {
  const Particulars& particulars = run.campaign->particulars;
  const StatementInfo statement = run.statement.value_or(StatementInfo{});
  const Element columns = parent.add("div", "columns");
  const Element who = columns.add("dl");
  add_particular(who, "Laboratory", laboratory_detail(run, "name"));
  add_particular(who, "Its address", laboratory_detail(run, "address"));
  add_particular(who, "Its reference", laboratory_detail(run, "reference"));
  add_particular(who, "Place of testing", particulars.place);
  add_particular(who, "Tested by", laboratory_detail(run, "tester"));
  add_particular(who, "Customer", particulars.customer);
  add_particular(who, "Its address", particulars.customer_address);
  const Element what = columns.add("dl");
  add_particular(what, "Product", statement.product);
  add_particular(what, "Version", statement.product_version);
  add_particular(what, "Serial number", particulars.serial_number);
  add_particular(what, "Supplier", statement.supplier);
  add_particular(what, "Date of receipt", particulars.received);
  add_particular(what, "Date of testing",
                 particulars.tested.empty() ? run.started.substr(0, run.started.find('T')) : particulars.tested);
  add_particular(what, "Date of issue", particulars.issued);
}

void add_short_list(Element parent, std::string_view title, const std::vector<std::string>& lines, std::size_t most) {
  if (lines.empty()) return;
  parent.add("h3", {}, title);
  const Element list = parent.add("ul");
  for (std::size_t i = 0; i < std::min(most, lines.size()); ++i) list.add("li", "path", shortened(lines[i], 320));
  if (lines.size() > most) list.add("li", {}, fmt::format("{} more, which report.html lists", lines.size() - most));
}

void add_deviations(Element section, const RunResult& run) {
  if (run.deviations.empty()) {
    section.add("p", {},
                "Deviations from the method: none. No rule or tolerance was relaxed, and the plan excludes no file.");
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

void add_result(Element section, const RunResult& run) {
  section.add("h2", {}, "Result");
  add_verdict(section, verdict_text(run.verdict, run.deviations), conclusion_sentence(run));
  add_deviations(section, run);
  section.add("h3", {}, "By format and level");
  const Element list = section.add("ul");
  for (const FormatResult& format : run.formats) {
    if (format.records != 0) list.add("li", {}, conformity_sentence(run, format));
  }
  if (run.annex_a != Verdict::not_applicable) {
    const Element item = list.add("li", {}, fmt::format("By {} of Annex A alone: ", annex_a_tables));
    add_badge(item, verdict_text(run.annex_a, run.annex_a_differences));
    for (const SuiteChange& change : run.annex_a_differences)
      item.text("; " + change_text({change.rule, change.change}));
  }
  section.add("p", "soft",
              "Level 1 tests each field on its own, level 2 the fields against each other, and level 3 the records "
              "against evidence. "
              "The results relate only to the items tested, as they were received.");
  std::vector<std::string> faults;
  if (!run.failed_by_warnings.empty()) faults.push_back(failed_by_warnings_text(run));
  for (const RuleResult* rule : ranked_faults(run)) {
    faults.push_back(fmt::format("{}: {} ({} {}, in {})", rule->id, fault_text(run, *rule), name_of(rule->severity),
                                 rule->clause.empty() ? "by the suite" : "by clause " + rule->clause,
                                 count_of(rule->fail, "record")));
  }
  add_short_list(section, "What is wrong", faults, most_faults);
  add_short_list(section, "What is missing", run.missing_evidence, most_missing);
}

std::string_view origin_words(const SetInfo& set) {
  if (set.origin == "supplier") return "Provided by the supplier";
  if (set.origin == "laboratory") return "Made by the laboratory";
  if (set.origin == "witnessed") return "Made by the supplier, witnessed by the laboratory";
  return set.origin == "program" ? "The supplier's program, run in this test" : "";
}

void add_sets(Element section, const RunResult& run, std::size_t first, std::size_t end) {
  std::vector<std::uint64_t> counts(run.sets.size());
  for (const RecordResult& record : run.records) ++counts.at(record.set);
  HtmlTable table(section, {{"Set"}, {"Items", "number"}, {"Tested against", "wide"}, {"Origin", "wide"}});
  for (std::size_t i = first; i < end; ++i) {
    const SetInfo& set = run.sets[i];
    std::vector<std::string> against;
    for (const NamedText& evidence : set.evidence) {
      if (evidence.name == "source") against.emplace_back("the pen data that they were made from");
      if (evidence.name == "stimulus")
        against.push_back(evidence.text == "still" ? "a resting pen" : "a known movement: " + evidence.text);
      if (evidence.name == "command") against.emplace_back("our own test data");
    }
    table.row();
    table.cell(shortened(set.name, 80));
    table.cell(grouped(counts[i]));
    table.cell(against.empty() ? "the format's rules only" : join(against, "; "));
    const std::string_view origin = origin_words(set);
    table.cell().add("span", origin.empty() ? "unfilled" : "", origin.empty() ? "not filled in" : origin);
  }
}

void add_evidence(Element section, const RunResult& run) {
  section.add("h2", {}, "Evidence");
  add_sets(section, run, 0, std::min(run.sets.size(), most_sets));
  if (run.sets.size() > most_sets) section.add("p", {}, "The other sets are listed at the end.");
  for (const SetInfo& set : run.sets) {
    if (!set.unpaired_sources.empty()) section.add("p", "path", shortened(unpaired_text(set, 5), 320) + ".");
  }
  std::vector<std::string> attested;
  for (const RequirementResult& requirement : run.requirements) {
    if (requirement.result == Result::attested) attested.push_back(requirement.id);
  }
  section.add("p", {},
              !run.statement ? "The supplier gave no statement."
                             : "The supplier provided the statement of what the product supports. " +
                                   (attested.empty() ? "No requirement rests on an attestation."
                                                     : fmt::format("Only attested by the supplier, and not tested: {}.",
                                                                   join(id_ranges(attested), ", "))));
  if (const std::string skipped = skipped_text(run.skipped); !skipped.empty())
    section.add("p", {}, "Skipped: " + skipped + ".");
}

void add_method(Element section, const RunResult& run) {
  section.add("h2", {}, "Method");
  std::vector<std::string> standards;
  for (const FormatResult& format : run.formats) {
    const bool is_new = std::ranges::count(standards, format.standard) == 0;
    if (format.records != 0 && !format.standard.empty() && is_new) standards.push_back(format.standard);
  }
  const bool own_suite = std::ranges::any_of(run.suite.tables, [](const TableInfo& table) { return !table.built_in; });
  const Element list = section.add("dl");
  add_term(list, "Standard", standards.empty() ? "No record is in a format of the standards." : join(standards, "; "));
  add_term(list, "Program",
           fmt::format("{}, with {} suite '{}', run at {}", program_title(),
                       own_suite ? "the plan's own" : "its shipped", shortened(run.suite.name, 80), run.started));
  add_term(list, "Tables", basis_text(run));
  add_term(
      list, "Decision rule",
      fmt::format(
          "Simple acceptance: a value passes if it lies within its tolerance, with no allowance for the uncertainty of "
          "measurement. "
          "A pass needs every record to pass, and every requirement that applies to be passed or attested. {}",
          run.fail_on == Severity::warning ? "A warning fails its record." : "A warning does not fail its record."));
  add_term(list, "Plan's SHA-256", run.campaign->files.front().sha256, "mono path");
  add_term(list, "Delivery's SHA-256", run.campaign->sha256, "mono path");
  add_term(list, "To verify",
           fmt::format("With the folder of reports and the {} delivered, run: sigconform verify FOLDER --plan PLAN",
                       count_of(run.campaign->files.size(), "file")));
}

void add_authorisation(Element section, const Particulars& particulars) {
  section.add("h2", {}, "Authorisation");
  const Element columns = section.add("div", "columns");
  const Element list = columns.add("dl");
  add_particular(list, "Authorised by", particulars.authoriser);
  add_particular(list, "Role", particulars.authoriser_role);
  columns.add("p", "signature", "Date and signature");
  section.add(
      "p", "soft",
      "This certificate holds only once it is signed, and may be copied only as a whole. It claims no accreditation.");
}

/// What the first two pages have no room for, and a certificate must still name.
void add_overflow(Element main, const RunResult& run) {
  if (run.sets.size() > most_sets) {
    main.add("h2", {}, "Evidence, continued");
    add_sets(main, run, most_sets, run.sets.size());
  }
  if (run.campaign->excluded.size() <= most_excluded_beside_verdict) return;
  main.add("h2", {}, "All excluded files");
  const Element names = main.add("p", "path");
  for (const std::string& name : run.campaign->excluded)
    names.text(name + (&name == &run.campaign->excluded.back() ? "" : ", "));
}

/// Only the id goes into the style sheet, and no user's text is part of that.
std::string page_margins(const std::string& id) {
  return fmt::format("@page {{ @bottom-left {{ content: \"Certificate {}\"; font: 8pt sans-serif; }} }}\n", id);
}

}  // namespace

void write_certificate(const RunResult& run, std::ostream& out) {
  const std::string& id = run.campaign->id;
  const Page page("certificate", fmt::format("Certificate {}: {}", id, verdict_text(run.verdict, run.deviations)),
                  report_mark, page_margins(id));
  const Element header = page.body().add("header");
  header.add("h1", {}, "Certificate of conformance testing");
  header.add("p", "id", id);
  const Element main = page.body().add("main");
  add_parties(main.add("section"), run);
  add_result(main.add("section").set("id", "result"), run);
  add_evidence(main.add("section", "whole").set("id", "evidence"), run);
  add_method(main.add("section", "whole").set("id", "method"), run);
  add_authorisation(main.add("section", "whole").set("id", "authorisation"), run.campaign->particulars);
  add_requirement_tables(main.add("section").set("id", "requirements"), run);
  add_overflow(main, run);
  main.add("p", "end", fmt::format("End of certificate {}", id));
  page.write(out);
}

}  // namespace sigconform
