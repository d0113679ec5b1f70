#include "reports/json/inspection_json.h"

#include <nlohmann/json.hpp>

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"

namespace sigconform {
namespace {

using nlohmann::ordered_json;

ordered_json json_node(const FieldNode& node) {
  ordered_json json{{"name", node.name}, {"kind", name_of(node.kind)}};
  if (node.size != 0) {
    json["offset"] = node.offset;
    json["length"] = node.size;
  }
  if (!node.start.empty()) json["bytes"] = hex_digits(node.start);
  if (node.stored && node.kind == FieldNode::Kind::field) json["stored"] = *node.stored;
  if (node.stored && node.kind == FieldNode::Kind::sample) json["number"] = *node.stored;
  if (node.stored && node.kind == FieldNode::Kind::left_out) json["count"] = *node.stored;
  if (!node.meaning.empty()) json["meaning"] = valid_utf8(node.meaning);
  if (!node.findings.empty()) json["findings"] = node.findings;
  for (const FieldNode& child : node.children) json["children"].push_back(json_node(child));
  return json;
}

/// With the keys that a finding has in the JSON report.
ordered_json json_inspected_finding(const Finding& finding) {
  ordered_json json{{"id", valid_utf8(finding.id)},
                    {"severity", name_of(finding.severity)},
                    {"level", name_of(finding.level)},
                    {"message", valid_utf8(finding.message)},
                    {"expected", valid_utf8(finding.expected)},
                    {"actual", valid_utf8(finding.actual)},
                    {"count", finding.count},
                    {"requirements", ordered_json::array()}};
  for (const std::string& requirement : finding.requirements) json["requirements"].push_back(valid_utf8(requirement));
  const Place& place = finding.place;
  for (const auto& [key, text] : {std::pair{"clause", finding.clause},
                                  {"field", finding.field},
                                  {"hint", finding.hint},
                                  {"channel", place.channel}}) {
    if (!text.empty()) json[key] = valid_utf8(text);
  }
  for (const auto& [key, number] : {std::pair{"representation", place.representation},
                                    {"quality_block", place.quality_block},
                                    {"sample", place.sample},
                                    {"event", place.event},
                                    {"length", finding.length}}) {
    if (number != 0) json[key] = number;
  }
  if (finding.length != 0) json["offset"] = finding.offset;
  if (finding.in_parameters) json["in_parameters"] = true;
  return json;
}

ordered_json json_inspected(const InspectedRecord& record) {
  ordered_json json{{"path", valid_utf8(record.path)},
                    {"format", record.format},
                    {"verdict", name_of(record.verdict)},
                    {"findings", ordered_json::array()},
                    {"findings_left_out", record.findings_left_out},
                    {"not_tested", ordered_json::array()},
                    {"parts", ordered_json::array()}};
  for (const Finding& finding : record.findings) json["findings"].push_back(json_inspected_finding(finding));
  for (const std::string& reason : record.not_tested) json["not_tested"].push_back(valid_utf8(reason));
  for (const InspectedPart& part : record.parts) json["parts"].push_back(json_node(part.root));
  return json;
}

}  // namespace

void write_inspection_json(const Inspection& inspection, std::ostream& out) {
  ordered_json json{{"kind", std::string(report_mark) + " of an inspection"},
                    {"program_version", program_version()},
                    {"path", valid_utf8(inspection.path)},
                    {"suite", valid_utf8(inspection.suite)},
                    {"verdict", name_of(inspection.verdict)},
                    {"summary",
                     {{"records", inspection.total},
                      {"failed", inspection.failed},
                      {"inconclusive", inspection.inconclusive},
                      {"left_out", inspection.records_left_out()}}},
                    {"records", ordered_json::array()}};
  for (const InspectedRecord& record : inspection.records) json["records"].push_back(json_inspected(record));
  out << json.dump(1, ' ', true) << '\n';
}

}  // namespace sigconform
