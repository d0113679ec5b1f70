#include "reports/html/parts.h"

#include <fmt/format.h>

#include "reports/common/cause_wording.h"

namespace sigconform {
namespace {

/// So that a script can link it to its field.
void set_place(const Element& block, const Cause& cause) {
  block.set("data-offset", std::to_string(cause.offset));
  if (cause.in_parameters) block.set("data-parameters", "");
}

/// Returns its first line.
Element add_cause(Element parent, const Cause& cause, const std::string& place) {
  const Element block = parent.add("div", "cause");
  set_place(block, cause);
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
  std::size_t number = 0;
  for (const Alternative& alternative : diagnosis.alternatives) {
    const Element block = parent.add("div", "cause alternative").set("data-alternative", std::to_string(++number));
    set_place(block, alternative.causes.front());
    block.add("p").add("b", {}, fmt::format("Alternative {}: {}", number, alternative_title(diagnosis, alternative)));
    for (const std::string& line : alternative_lines(diagnosis, alternative)) block.add("p", "soft", line);
  }
}

void add_shared_causes(Element section, const RunResult& run) {
  std::vector<SharedCause> causes = shared_causes(run);
  // One that is uncertain and hides no finding says less than the findings do. It is still shown with its records.
  std::erase_if(causes, [](const SharedCause& shared) {
    return !shared.cause->certain && count_consequences(shared.record->more()) == 0;
  });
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
