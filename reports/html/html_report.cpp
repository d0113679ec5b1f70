#include "reports/html/pages.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"
#include "reports/html/report_sections.h"

namespace sigconform {
namespace {

/// What was tested: the product, or else the paths.
std::string subject_of(const RunResult& run) {
  if (run.statement && !run.statement->product.empty()) {
    return std::string(trim(run.statement->product + " " + run.statement->product_version));
  }
  std::vector<std::string> paths;
  for (const SetInfo& set : run.sets) paths.insert(paths.end(), set.paths.begin(), set.paths.end());
  return short_list(paths, 2);
}

void add_title(Element body, const RunResult& run) {
  const Element header = body.add("header");
  header.add("h1", {}, "Conformance test report");
  const Element identity = header.add("dl", "identity");
  const auto add = [&](std::string_view term, std::string_view text) {
    if (!text.empty()) add_term(identity.add("div"), term, shortened(text, 160));
  };
  add(run.statement && !run.statement->product.empty() ? "Product" : "Input", subject_of(run));
  if (run.statement) add("Supplier", run.statement->supplier);
  for (const NamedText& detail : run.laboratory) {
    if (detail.name == "name") add("Laboratory", detail.text);
    if (detail.name == "reference") add("Reference", detail.text);
  }
  add("Date", run.started.substr(0, run.started.find('T')));
  add("Suite",
      run.suite.name + (run.suite.changes.empty() ? "" : ", with " + count_of(run.suite.changes.size(), "change")));
  add("Program", program_title());
}

void add_filters(Element toolbar) {
  const Element form = toolbar.add("div").set("id", "filters").set("role", "search").set("hidden");
  const auto add_choice = [&](std::string_view name, std::string_view id, const std::vector<std::string>& values) {
    const Element choice = form.add("label", {}, fmt::format("{} ", name)).add("select").set("id", id);
    choice.set("autocomplete", "off").add("option", {}, "all").set("value");
    for (const std::string& value : values) {
      std::string words = value;
      std::replace(words.begin(), words.end(), '-', ' ');
      choice.add("option", {}, words).set("value", value);
    }
  };
  add_choice("Level", "filter-level", {"1", "2", "3"});
  add_choice("Result", "filter-result",
             {"fail", "warning", "inconclusive", "not-tested", "pass", "attested", "not-applicable"});
  const Element text = form.add("label", {}, "Find ").add("input").set("id", "filter-text").set("type", "search");
  text.set("placeholder", "file, rule or words").set("autocomplete", "off").set("aria-keyshortcuts", "/");
  form.add("button", {}, "Clear").set("id", "filter-clear").set("type", "button");
  toolbar.add("span").set("id", "matches").set("role", "status");
}

}  // namespace

void write_html(const RunResult& run, std::ostream& out) {
  const Page page("report",
                  fmt::format("{}: {} ({})", verdict_text(run.verdict, run.deviations), subject_of(run), report_mark),
                  report_mark);
  add_title(page.body(), run);
  const Element main = page.body().add("main");
  fill_summary(main.add("section").set("id", "summary"), run);

  const Element toolbar = main.add("div", "toolbar");
  const Element contents = toolbar.add("nav").set("aria-label", "Sections");
  add_filters(toolbar);
  const auto section = [&](std::string_view id, std::string_view title) {
    contents.link(id, title);
    const Element added = main.add("section").set("id", id);
    added.add("h2", {}, title);
    added.add("p", "no-match", "Nothing here matches the filters.");
    return added;
  };
  fill_records(section("records", "Records"), run);
  if (run.baseline) fill_baseline(section("baseline", "Baseline"), *run.baseline);
  if (std::any_of(run.records.begin(), run.records.end(), has_measurements)) {
    fill_measurements(section("measurements", run.level == 3 ? "Measurements" : "Drawings"), run);
  }
  if (!run.requirements.empty() || run.statement) fill_requirements(section("requirements", "Requirements"), run);
  fill_assertions(section("assertions", "Assertions"), run);
  fill_particulars(section("particulars", "Test details"), run);
  page.write(out);
}

}  // namespace sigconform
