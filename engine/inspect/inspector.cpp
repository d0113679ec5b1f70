#include "engine/inspect/inspector.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "engine/inspect/meanings.h"
#include "engine/inspect/sample_reader.h"

namespace sigconform {
namespace {

// Past the first figure of each pair, only those with findings are listed.
constexpr std::size_t records_listed = 20;
constexpr std::size_t faulty_records_listed = 100;
constexpr std::size_t representations_listed = 20;
constexpr std::size_t faulty_representations_listed = 100;

constexpr std::size_t nodes_listed = 15'000;
constexpr std::size_t findings_per_record = 200;
constexpr std::size_t dump_rows_per_part = 2048;

std::size_t node_count(const std::vector<FieldNode>& nodes) {
  std::size_t count = nodes.size();
  for (const FieldNode& node : nodes) count += node_count(node.children);
  return count;
}

void spend(std::size_t& left, std::size_t amount) { left -= std::min(left, amount); }

SampleChoice choose_samples(const std::vector<Finding>& findings, std::uint32_t number, std::size_t first) {
  SampleChoice choice{first};
  for (const Finding& finding : findings) {
    if (std::max(finding.place.representation, 1U) != number) continue;
    choice.named.insert(std::max(finding.place.sample, finding.place.event));
  }
  return choice;
}

void add_general_header(NodeList& list, const GeneralHeader& header) {
  NodeList members = list.nested();
  members.text("format identifier", header.identifier);
  members.text("version", header.version);
  members.length("record length", header.record_length);
  members.number("number of representations", header.representation_count);
  members.number("certification flag", header.certification);
  list.group("general header", std::move(members));
}

}  // namespace

Inspector::Inspector(std::string path, std::string suite, const InspectOptions& options)
    : options_(options), inspection_{std::move(path), std::move(suite)}, nodes_left_(nodes_listed + options.samples) {}

void Inspector::add(const RecordResult& result, const FoundRecord& found, const RecordDetails& details, bool as_meant) {
  ++inspection_.total;
  if (result.verdict == Verdict::fail) ++inspection_.failed;
  if (result.verdict == Verdict::inconclusive) ++inspection_.inconclusive;
  inspection_.verdict = std::max(inspection_.verdict, result.verdict);
  const bool faulty = result.verdict != Verdict::pass || !result.more().findings.empty();
  if (inspection_.records.size() >= (faulty ? faulty_records_listed : records_listed)) return;

  InspectedRecord& out = inspection_.records.emplace_back(InspectedRecord{inspection_.path + found.member, "unknown"});
  out.verdict = result.verdict;
  out.diagnosis = result.more().diagnosis;
  out.as_meant = as_meant;
  if (as_meant) out.diagnosis.hidden_findings.clear();
  const std::size_t kept = std::min({details.findings.size(), findings_per_record, findings_left_});
  spend(findings_left_, kept);
  out.findings.assign(details.findings.begin(), details.findings.begin() + static_cast<std::ptrdiff_t>(kept));
  out.findings_left_out = details.findings.size() - kept;
  for (const OmittedFindings& omitted : details.omitted) out.findings_left_out += omitted.count;
  for (const Untested& untested : details.untested) {
    out.not_tested.push_back(untested.reason +
                             (untested.rules.empty() ? "" : " (" + count_of(untested.rules.size(), "rule") + ")"));
  }

  if (found.state == FoundRecord::State::record) {
    out.format = format_info(found.format).name;
    out.standard = format_info(found.format).standard;
    add_parts(decode_record(found.content, found.format, options_.limits), out);
  } else if (const ByteView bytes = found.content.bytes; !bytes.empty()) {
    add_part("input", bytes, {{"bytes of no field", quoted_start(bytes), FieldNode::Kind::stray, 0, bytes.size()}},
             false, out);
  }
  place_findings(out);
}

void Inspector::add_parts(const Record& record, InspectedRecord& out) {
  reader_.open(record, options_.limits);
  most_representations_ = std::max(most_representations_, record.extents.size());
  if (!has_parameters(record.format)) {
    add_part("record", record.bytes, record_fields(record, out), false, out);
    return;
  }
  if (record.parameters) {
    add_part("parameters object", record.parameters->bytes, parameters_fields(*record.parameters, record.format), true,
             out);
  }
  const Representation& representation = reader_.read(0);
  std::vector<FieldNode> fields = data_block_fields(
      record, representation, choose_samples(out.findings, 1, std::min(options_.samples, nodes_left_)));
  spend(nodes_left_, node_count(fields));
  add_part("data block", record.bytes, std::move(fields), false, out);
  add_trace(representation, record.format, 1, out);
}

std::vector<FieldNode> Inspector::record_fields(const Record& record, InspectedRecord& out) {
  NodeList header(record.bytes);
  add_general_header(header, record.header);
  std::vector<FieldNode> fields = header.take();
  std::set<std::uint32_t> faulty;
  for (const Finding& finding : out.findings) faulty.insert(finding.place.representation);
  std::size_t listed = 0;
  for (std::uint32_t number = 1; number <= record.extents.size(); ++number) {
    const bool room =
        nodes_left_ != 0 && listed < (faulty.contains(number) ? faulty_representations_listed : representations_listed);
    if (options_.representation != 0 ? number == options_.representation : room) {
      fields.push_back(representation_node(record, number, out));
      ++listed;
      continue;
    }
    const Extent& extent = record.extents[number - 1];
    if (fields.back().kind != FieldNode::Kind::left_out) {
      fields.push_back({"", "not listed", FieldNode::Kind::left_out, extent.start, 0, 0});
    }
    FieldNode& rest = fields.back();
    rest.stored = rest.stored.value_or(0) + 1;
    rest.size = extent.end - rest.offset;
    rest.name = count_of(*rest.stored, "more representation");
  }
  return fields;
}

FieldNode Inspector::representation_node(const Record& record, std::uint32_t number, InspectedRecord& out) {
  const Extent& extent = record.extents[number - 1];
  const Representation& representation = reader_.read(number - 1);
  FieldNode node{fmt::format("representation {}", number), representation.obstacle, FieldNode::Kind::unreadable,
                 extent.start, extent.end - extent.start};
  node.representation = number;
  if (extent.missing) return node;
  NodeList list(record.bytes.first(extent.end));
  add_representation_fields(list, representation, record.format, number,
                            choose_samples(out.findings, number, std::min(options_.samples, nodes_left_)));
  node.kind = FieldNode::Kind::group;
  node.meaning = count_of(node.size, "byte") + (node.meaning.empty() ? "" : "; " + node.meaning);
  node.children = list.take();
  spend(nodes_left_, node_count(node.children));
  add_trace(representation, record.format, number, out);
  return node;
}

void Inspector::add_part(std::string name, ByteView bytes, std::vector<FieldNode> fields, bool is_parameters,
                         InspectedRecord& out) {
  InspectedPart& part = out.parts.emplace_back(make_part(std::move(name), bytes, std::move(fields)));
  part.is_parameters = is_parameters;
  if (!options_.for_page) return;
  fill_dump(part, bytes, out.findings, std::min(dump_rows_left_, dump_rows_per_part));
  spend(dump_rows_left_, part.dump.size());
}

void Inspector::add_trace(const Representation& representation, Format format, std::uint32_t number,
                          InspectedRecord& out) {
  if (!options_.for_page || SampleReader(representation, format).count() == 0) return;
  if (traces_left_ == 0) {
    ++out.traces_left_out;
    return;
  }
  --traces_left_;
  out.traces.push_back(trace_of(representation, format, number, out.findings));
}

void export_record_samples(const FoundRecord& found, std::uint64_t record_number, const InspectOptions& options,
                           SampleSink& sink) {
  if (found.state != FoundRecord::State::record) return;
  const Record record = decode_record(found.content, found.format, options.limits);
  RepresentationReader reader;
  reader.open(record, options.limits);
  for (std::uint32_t number = 1; number <= record.extents.size(); ++number) {
    if (options.representation != 0 && number != options.representation) continue;
    export_samples(reader.read(number - 1), record.format, record_number, number, sink);
  }
}

}  // namespace sigconform
