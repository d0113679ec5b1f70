#include "reports/terminal/terminal_writer.h"

#include <fmt/format.h>

#include <algorithm>

#include "engine/base/text.h"
#include "reports/common/cause_wording.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

class TreePrinter {
 public:
  TreePrinter(const InspectedRecord& record, bool colour, std::ostream& out)
      : record_(record), colour_(colour), out_(out) {}

  void print() const {
    out_ << fmt::format("{}: {} ({})\n", bold(printable(record_.path)), bold(name_of(record_.verdict)),
                        inspected_record_text(record_));
    print_diagnosis();
    for (const std::size_t index : record_.unplaced) print_finding(record_.findings[index], "  ");
    for (const std::string& reason : record_.not_tested) out_ << "  not tested: " << printable(reason) << '\n';
    if (record_.findings_left_out != 0)
      out_ << "  not listed: " << count_of(record_.findings_left_out, "more finding") << '\n';
    for (const InspectedPart& part : record_.parts) {
      out_ << '\n' << bold(line("offset", "bytes", part.root.name, part.root.meaning)) << '\n';
      for (const FieldNode& node : part.root.children) print_node(node, 1);
    }
  }

 private:
  static constexpr std::size_t bytes_shown = 6;

  static std::string line(std::string_view offset, std::string_view bytes, std::string_view name,
                          std::string_view meaning) {
    std::string text = fmt::format("{:<8}  {:<20}  {:<30} {}", offset, bytes, name, meaning);
    return text.erase(text.find_last_not_of(' ') + 1);
  }

  std::string styled(std::string_view text, std::string_view style) const {
    return colour_ ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : std::string(text);
  }

  std::string bold(std::string_view text) const { return styled(text, "1"); }

  void print_diagnosis() const {
    for (const Cause& cause : record_.diagnosis.causes) {
      out_ << bold(cause_location(record_.path, cause) + ":") << ' ' << styled("cause", "1;36") << ' '
           << cause_citation(cause) << '\n'
           << cause_body(cause);
    }
    out_ << diagnosis_text(record_.diagnosis, "note: ");
    if (!record_.diagnosis.causes.empty() && record_.diagnosis.is_certain() && !record_.as_meant) {
      out_ << "note: below are the fields as a reader finds them; --meant shows them as the encoder meant them\n";
    }
  }

  void print_finding(const Finding& finding, std::string_view lead) const {
    const std::string indent(lead.size() + 2, ' ');
    out_ << lead << styled(name_of(finding.severity), finding.severity == Severity::error ? "1;31" : "1;33") << ' '
         << finding_citation(finding) << '\n'
         << indent << finding_sentence(finding) << '\n';
    if (!finding.words->hint.empty()) out_ << indent << "hint: " << printable(finding.words->hint) << '\n';
  }

  void print_node(const FieldNode& node, std::size_t depth) const {
    const std::size_t shown = node.kind == FieldNode::Kind::left_out ? 0 : std::min(node.start.size(), bytes_shown);
    const std::string bytes =
        hex_pairs(ByteView(node.start).first(shown)) + (shown != 0 && shown < node.size ? " .." : "");
    std::string meaning = printable(node.meaning);
    if (node.kind == FieldNode::Kind::unreadable) meaning = "unreadable" + (meaning.empty() ? "" : ": " + meaning);
    out_ << line(node.size == 0 ? "" : fmt::format("0x{:04X}", node.offset), bytes,
                 std::string(2 * depth, ' ') + node.name, meaning)
         << '\n';
    for (const std::size_t index : node.findings) print_finding(record_.findings[index], "          ^ ");
    for (const FieldNode& child : node.children) print_node(child, depth + 1);
  }

  const InspectedRecord& record_;
  bool colour_;
  std::ostream& out_;
};

}  // namespace

void write_inspection_text(const Inspection& inspection, bool colour, std::ostream& out) {
  for (const InspectedRecord& record : inspection.records) {
    TreePrinter(record, colour, out).print();
    out << '\n';
  }
  out << fmt::format("{}: {} under the suite {}{}\n", printable(inspection.path), name_of(inspection.verdict),
                     printable(inspection.suite),
                     inspection.total == 1 ? "" : " (" + inspected_file_text(inspection) + ")");
}

}  // namespace sigconform
