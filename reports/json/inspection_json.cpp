#include "reports/json/json_writer.h"

#include "engine/base/text.h"
#include "engine/base/version.h"
#include "engine/result/report_format.h"
#include "reports/json/json_parts.h"

namespace sigconform {
namespace {

Json json_node(const FieldNode& node) {
  Json json{{"name", node.name}, {"kind", name_of(node.kind)}};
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

Json json_inspected(const InspectedRecord& record) {
  Json json{{"path", valid_utf8(record.path)},
            {"format", record.format},
            {"verdict", name_of(record.verdict)},
            {"findings", Json::array()},
            {"findings_left_out", record.findings_left_out},
            {"not_tested", Json::array()},
            {"parts", Json::array()}};
  put_diagnosis(json, record.diagnosis);
  if (record.as_meant) json["as_meant"] = true;
  for (const Finding& finding : record.findings) json["findings"].push_back(json_finding(finding));
  for (const std::string& reason : record.not_tested) json["not_tested"].push_back(valid_utf8(reason));
  for (const InspectedPart& part : record.parts) json["parts"].push_back(json_node(part.root));
  return json;
}

}  // namespace

void write_inspection_json(const Inspection& inspection, std::ostream& out) {
  Json json{{"kind", std::string(report_mark) + " of an inspection"},
            {"program_version", program_version()},
            {"program_commit", program_commit()},
            {"path", valid_utf8(inspection.path)},
            {"suite", valid_utf8(inspection.suite)},
            {"verdict", name_of(inspection.verdict)},
            {"summary",
             {{"records", inspection.total},
              {"failed", inspection.failed},
              {"inconclusive", inspection.inconclusive},
              {"left_out", inspection.records_left_out()}}},
            {"records", Json::array()}};
  for (const InspectedRecord& record : inspection.records) json["records"].push_back(json_inspected(record));
  out << json.dump(1, ' ', true) << '\n';
}

}  // namespace sigconform
