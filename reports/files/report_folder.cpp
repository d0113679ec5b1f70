#include "reports/files/report_folder.h"

#include <sstream>

#include "reports/certificate/certificate.h"
#include "reports/html/html_report.h"
#include "reports/json/json_writer.h"
#include "reports/junit/junit_writer.h"
#include "reports/xml/xml_writer.h"

namespace sigconform {

std::string FolderReport::text(const RunResult& run) const {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  write(run, out);
  return out.str();
}

const std::vector<FolderReport>& folder_reports() {
  const auto junit = [](const RunResult& run, std::ostream& out) {
    write_junit(run, run.campaign->junit_by_record ? JunitCases::by_record : JunitCases::by_rule, out);
  };
  static const std::vector<FolderReport> reports{{"certificate.html", write_certificate},
                                                 {"junit.xml", junit},
                                                 {"report.html", write_html},
                                                 {json_report_name, write_json},
                                                 {"report.xml", write_xml}};
  return reports;
}

}  // namespace sigconform
