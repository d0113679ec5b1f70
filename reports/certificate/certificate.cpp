#include "reports/certificate/certificate.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/certificate/result_sections.h"
#include "reports/common/claim_wording.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

// This keeps the result and the signature on the first two pages.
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
  for (const std::string_view line : split(trim(text), '\n')) value.add("div", {}, line);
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
  add_particular(what, std::string("Product") + customer_mark, statement.product);
  add_particular(what, std::string("Version") + customer_mark, statement.product_version);
  add_particular(what, std::string("Serial number") + (particulars.is_serial_number_stated ? customer_mark : ""),
                 particulars.serial_number);
  add_particular(what, std::string("Supplier") + customer_mark, statement.supplier);
  add_particular(what, "Date of receipt", particulars.received);
  add_particular(what, "Date of testing",
                 particulars.tested.empty() ? run.started.substr(0, run.started.find('T')) : particulars.tested);
  add_particular(what, "Date of issue", particulars.issued);
}

/// What a plan need not have is left out, and not called unfilled.
void add_further_particulars(Element parent, const Particulars& particulars) {
  const Element list = parent.add("dl");
  if (!particulars.supersedes.empty()) {
    add_particular(list, "Replaces",
                   fmt::format("Certificate {}\nReason: {}", particulars.supersedes, particulars.supersedes_reason));
  }
  if (!particulars.accreditation.empty()) add_particular(list, "Accreditation", particulars.accreditation);
  if (!particulars.equipment.empty()) add_particular(list, "Equipment", particulars.equipment);
  if (!particulars.remarks.empty()) add_particular(list, "Remarks", particulars.remarks);
  parent.add("p", "soft small",
             fmt::format("{} The customer provided this, or its origin is not known. The laboratory is not responsible "
                         "for such data, and it can affect the validity of the results.",
                         trim(customer_mark)));
}

void add_evidence(Element section, const RunResult& run) {
  section.add("h2", {}, "Evidence");
  add_sets(section, run, 0, std::min(run.sets.size(), most_sets));
  if (run.sets.size() > most_sets) section.add("p", {}, "The other sets are listed at the end.");
  add_limits_of_evidence(section, run);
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
                       own_suite ? "the plan's own" : "its shipped", run.suite.name, run.started));
  add_term(list, "Tables", basis_text(run));
  add_term(
      list, "Decision rule",
      fmt::format(
          "Simple acceptance: a value passes if it lies within its tolerance, with no allowance for the uncertainty of "
          "measurement. "
          "A pass needs every record to pass, no open doubt, and for each claim every requirement of the levels tested "
          "to be passed or attested. A repeated movement passes if most of its traces do. {}",
          run.fail_on == Severity::warning ? "A warning fails its record." : "A warning does not fail its record."));
  add_term(list, "Plan's SHA-256", run.campaign->files.front().sha256, "mono path");
  add_term(list, "Delivery's SHA-256", run.campaign->sha256, "mono path");
  add_term(list, "To verify",
           fmt::format("With the reports and the {} delivered: sigconform verify FOLDER --plan PLAN",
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
      std::string("This certificate holds only once it is signed, and may be copied only as a whole. ") +
          (particulars.accreditation.empty() ? "It claims no accreditation."
                                             : "What it says of accreditation is the laboratory's own statement."));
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
  header.add("h1", {}, "Certificate of conformance testing" + (run.level < 3 ? ", " + levels_up_to(run.level) : ""));
  header.add("p", "id", id);
  const Element main = page.body().add("main");
  const Element parties = main.add("section");
  add_parties(parties, run);
  add_further_particulars(parties, run.campaign->particulars);
  add_result(main.add("section").set("id", "result"), run);
  add_evidence(main.add("section", "whole").set("id", "evidence"), run);
  add_method(main.add("section", "whole").set("id", "method"), run);
  add_authorisation(main.add("section", "whole").set("id", "authorisation"), run.campaign->particulars);
  add_figures(main.add("section").set("id", "figures"), run);
  add_requirement_tables(main.add("section").set("id", "requirements"), run);
  add_overflow(main, run);
  main.add("p", "end", fmt::format("End of certificate {}", id));
  page.body().add("p", "edge", "Certificate " + id).set("aria-hidden", "true");
  page.write(out);
}

}  // namespace sigconform
