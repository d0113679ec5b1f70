#include "reports/html/cause_view.h"

#include <fmt/format.h>

#include "reports/common/cause_wording.h"
#include "reports/html/parts.h"

namespace sigconform {
namespace {

/// Returns its first line.
Element add_cause(Element parent, const Cause& cause, const std::string& place) {
  const Element block = parent.add("div", "cause");
  const Element head = block.add("p");
  head.add("b", {}, "Cause: " + cause.words->title);
  head.text(" ").add("span", "soft", cause_citation(cause));
  block.add("p", {}, cause.words->wanted);
  const Element bytes = block.add("p");
  bytes.add("code", {}, cause_bytes_text(cause));
  bytes.text(" ").add(
      "span", "soft path",
      fmt::format("at 0x{:X}{}{}", cause.offset, cause.in_parameters ? " of the parameters object" : "", place));
  return head;
}

}  // namespace

void add_diagnosis(Element parent, const Diagnosis& diagnosis) {
  for (const Cause& cause : diagnosis.causes) add_cause(parent, cause, "");
  for (const std::string& note : diagnosis_notes(diagnosis)) parent.add("p", "soft", "Note: " + note + ".");
  if (!diagnosis.guess) return;
  const Element block = parent.add("div", "cause");
  block.add("p").add("b", {}, fmt::format("Note: {}.", guess_heading));
  block.add("p", "guess", guess_body(*diagnosis.guess));
}

void add_shared_causes(Element section, const RunResult& run) {
  const std::vector<SharedCause> causes = shared_causes(run);
  if (causes.empty()) return;
  section.add("h2", {}, "Causes: the encoder's mistakes");
  for (const SharedCause& shared : causes) {
    const std::string& id = shared.cause->words->id;
    add_cause(section, *shared.cause, " in " + shortened(shared.record->path(), 120))
        .text(" ")
        .link("records", grouped_count(shared.records, "record"))
        .set("data-find", id)
        .set("title", "Show the records that have " + id);
  }
}

}  // namespace sigconform
