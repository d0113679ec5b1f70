#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "reports/common/run_summary.h"
#include "reports/common/wording.h"
#include "reports/html/parts.h"
#include "reports/html/report_sections.h"

namespace sigconform {
namespace {

std::string capitalised(std::string_view text) {
  return upper_case(text.substr(0, 1)).append(text.substr(text.empty() ? 0 : 1));
}

/// A plan's text, such as an address, may have several lines.
void add_lines(Element list, std::string_view term, std::string_view text) {
  list.add("dt", {}, term);
  const Element value = list.add("dd");
  const std::string bounded = shortened(trim(text), 2000);
  for (const std::string_view line : split(bounded, '\n')) value.add("div", {}, line);
}

void add_parties(Element list, const RunResult& run) {
  if (run.statement) {
    add_term(list, "Supplier", run.statement->supplier);
    add_term(list, "Product", run.statement->product);
    add_term(list, "Product version", run.statement->product_version);
    add_term(list, "Statement", run.statement->path, "path");
    add_term(list, "Statement's SHA-256", run.statement->sha256, "mono path");
  }
  for (const NamedText& detail : run.laboratory) {
    add_lines(list, detail.name == "name" ? "Laboratory" : capitalised(detail.name), detail.text);
  }
  if (!run.campaign) return;
  visit_particulars(run.campaign->particulars, [&](std::string key, const std::string& text) {
    std::ranges::replace(key, '_', ' ');
    if (!text.empty()) add_lines(list, capitalised(key), text);
  });
  add_term(list, "Certificate", run.campaign->id);
  add_term(list, "Delivery's SHA-256", run.campaign->sha256, "mono path");
}

void add_conditions(Element list, const RunResult& run) {
  add_term(list, "Started", run.started);
  add_term(list, "Program", program_title());
  add_term(list, "Suite",
           fmt::format("{}, up to level {}; {} a record", run.suite.name, run.level,
                       run.fail_on == Severity::warning ? "errors and warnings fail" : "only errors fail"));
  add_term(list, "Basis", basis_text(run));
  for (const SetInfo& set : run.sets) {
    list.add("dt", {}, set.name.empty() ? "Input" : "Set " + shortened(set.name, 80));
    const Element value = list.add("dd", "path", shortened(short_list(set.paths, 10), 1000));
    for (const NamedText& evidence : set.evidence)
      value.add("div", "soft", evidence.name + ": " + shortened(evidence.text, 400));
  }
  add_term(list, "Skipped", skipped_text(run.skipped));
  std::vector<std::string> containers;
  for (const NamedCount& met : containers_met(run))
    containers.push_back(fmt::format("{} ({})", met.name, grouped(met.count)));
  add_term(list, "Containers met", join(containers, ", "));
  add_term(list, "Exit code", std::to_string(run.exit_code));
}

void add_named_texts(Element section, std::string_view title, const std::vector<NamedText>& entries) {
  if (entries.empty()) return;
  const Element list = add_group(section, title, std::to_string(entries.size()), false)
                           .add("dl", lower_case(title.substr(0, title.find(' '))));
  for (const NamedText& entry : entries) add_term(list, entry.name, entry.text);
}

void add_table_hashes(Element section, const std::vector<TableInfo>& tables) {
  HtmlTable table(add_group(section, "Tables and their hashes", grouped_count(tables.size(), "file"), false),
                  {{"File", "wide"}, {"SHA-256", "wide"}});
  for (const TableInfo& entry : tables) {
    table.row();
    table.cell().add("code", {}, entry.path);
    table.cell().add("code", {}, entry.sha256);
  }
}

void add_delivered_files(Element section, const CampaignInfo& campaign) {
  const Element group =
      add_group(section, "Delivered files and their hashes", grouped_count(campaign.files.size(), "file"), false);
  HtmlTable table(group, {{"File", "wide"}, {"SHA-256", "wide"}});
  const std::size_t shown = std::min<std::size_t>(campaign.files.size(), 300);
  for (const DeliveredFile& file : std::span(campaign.files).first(shown)) {
    table.row();
    table.cell().add("code", {}, shortened(file.name, 300));
    table.cell().add("code", {}, file.sha256.empty() ? "could not be read" : file.sha256);
  }
  add_left_out(group, campaign.files.size() - shown, "file", "The JSON and XML reports list every file.");
  if (campaign.excluded.empty()) return;
  add_list(add_group(section, "Excluded files", grouped_count(campaign.excluded.size(), "file"), true),
           campaign.excluded, "file", std::identity());
}

}  // namespace

void fill_particulars(Element section, const RunResult& run) {
  const Element list = section.add("dl");
  add_parties(list, run);
  add_conditions(list, run);
  if (run.suite.changes.empty()) {
    add_term(list, "Suite changes", "none");
  } else {
    const Element group = add_group(section, "Changes to the suite", std::to_string(run.suite.changes.size()), true);
    const Element changes = group.add("ul");
    for (const SuiteChange& change : run.suite.changes) changes.add("li", {}, shortened(change_text(change), 1000));
  }
  std::vector<NamedText> tolerances;
  tolerances.reserve(run.suite.tolerances.size());
  for (const ToleranceInfo& each : run.suite.tolerances)
    tolerances.push_back({each.name, std::string(trim(each.value + " " + each.unit))});
  add_named_texts(section, "Tolerances", tolerances);
  add_named_texts(section, "Decisions in force", run.suite.decisions);
  add_table_hashes(section, run.suite.tables);
  if (run.campaign) add_delivered_files(section, *run.campaign);
  if (run.laboratory.empty()) return;
  const Element sign_off = section.add("p", "sign-off");
  for (const char* line : {"Name", "Place and date", "Signature"}) sign_off.add("span", {}, line);
}

}  // namespace sigconform
