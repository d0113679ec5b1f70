#include "reports/html/pages.h"

#include <fmt/format.h>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/common/wording.h"
#include "reports/html/field_view.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

/// `anchors` holds, for each finding, the id of the field that has it.
void add_finding_list(Element parent, const InspectedRecord& record, const std::vector<std::string>& anchors) {
  if (!record.findings.empty()) {
    const bool explained =
        std::all_of(record.findings.begin(), record.findings.end(), [](const Finding& each) { return each.follows; });
    const bool is_open = !explained && (record.findings.size() <= 20 || !record.unplaced.empty());
    const Element list =
        add_group(parent, "Findings", explained ? "all follow from the causes" : "", is_open).add("ol");
    for (std::size_t i = 0; i < record.findings.size(); ++i) {
      const Finding& finding = record.findings[i];
      const Element item = list.add("li");
      if (anchors[i].empty()) {
        add_finding(item, finding);
        continue;
      }
      add_badge(item, name_of(finding.severity));
      item.text(" ").link(anchors[i], finding.words->id, "id");
      item.text(" " + finding_sentence(finding));
      if (!finding.words->hint.empty()) item.text(" ").add("em", {}, "Hint: " + finding.words->hint);
    }
  }
  add_left_out(parent, record.findings_left_out, "finding");
  for (const std::string& reason : record.not_tested) add_not_tested(parent, reason);
}

void add_inspected_record(Element section, const InspectedRecord& record, FieldView& fields) {
  add_diagnosis(section, record.diagnosis);
  if (!record.diagnosis.causes.empty() && record.diagnosis.is_certain() && !record.as_meant) {
    section.add("p", "soft command-line",
                "Below are the fields as a reader finds them. --meant shows them as the encoder meant them.");
  }
  const Element findings = section.add("div");
  for (const Trace& trace : record.traces) add_trace_view(section, trace, record.findings);
  add_left_out(section, record.traces_left_out, "drawing", "--representation chooses one.");
  add_finding_list(findings, record, fields.add(section, record));
}

}  // namespace

void write_inspection_html(const Inspection& inspection, std::ostream& out) {
  const Page page("inspection", inspection.path + " (sigconform inspect)", report_mark);
  const Element header = page.body().add("header");
  header.add("p", "eyebrow", fmt::format("Inspected by {} under the suite {}", program_title(), inspection.suite));
  const bool single = inspection.total == 1;
  header.add("h1", "path", shortened(single ? inspection.records.front().path : inspection.path, 300));
  add_verdict(header, name_of(inspection.verdict),
              single ? inspected_record_text(inspection.records.front()) : inspected_file_text(inspection));

  const Element main = page.body().add("main");
  FieldView fields;
  for (const InspectedRecord& record : inspection.records) {
    const Element section = main.add(single ? "section" : "details", "inspected");
    if (!single) {
      if (&record == &inspection.records.front()) section.set("open");
      const Element summary = section.add("summary");
      add_badge(summary, name_of(record.verdict));
      summary.text(" ").add("code", {}, shortened(record.path, 300));
      summary.text(" ").add("span", "soft", inspected_record_text(record));
    }
    add_inspected_record(section, record, fields);
  }
  page.write(out);
}

}  // namespace sigconform
