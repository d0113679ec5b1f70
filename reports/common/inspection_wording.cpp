#include "reports/common/wording.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"

namespace sigconform {

std::string inspected_record_text(const InspectedRecord& record) {
  const auto errors = static_cast<std::size_t>(
      std::count_if(record.findings.begin(), record.findings.end(),
                    [](const Finding& finding) { return finding.severity == Severity::error; }));
  std::vector<std::string> counts;
  if (errors != 0) counts.push_back(count_of(errors, "error"));
  if (errors != record.findings.size()) counts.push_back(count_of(record.findings.size() - errors, "warning"));
  if (record.findings_left_out != 0) counts.push_back(count_of(record.findings_left_out, "more finding"));
  return (record.standard.empty() ? "no record that can be read" : record.format + ", " + record.standard) +
         (record.as_meant ? "; shown as the encoder meant it" : "") + (counts.empty() ? "" : "; " + join(counts, ", "));
}

std::string inspected_file_text(const Inspection& inspection) {
  std::string text = fmt::format("{}: {} failed, {} inconclusive", count_of(inspection.total, "record"),
                                 inspection.failed, inspection.inconclusive);
  if (inspection.records_left_out() != 0) {
    text += fmt::format("; {} not listed, which --record can choose from", inspection.records_left_out());
  }
  return text;
}

}  // namespace sigconform
