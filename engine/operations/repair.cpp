#include "engine/operations/repair.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/decode/data_block.h"
#include "engine/run/diagnoser.h"
#include "reports/common/cause_wording.h"
#include "reports/common/wording.h"

namespace sigconform {
namespace {

/// Empty for a record that conforms.
std::string first_objection(const RecordResult& result) {
  for (const Finding& finding : result.more().findings) {
    if (finding.severity == Severity::error)
      return fmt::format("{} ({})", finding_sentence(finding), finding.words->id);
  }
  return result.more().untested.empty() ? "" : result.more().untested.front().reason;
}

void note_warnings(const RecordResult& result, std::vector<std::string>& notes) {
  for (const Finding& finding : result.more().findings) {
    notes.push_back(fmt::format("check will warn: {} ({})", finding_sentence(finding), finding.words->id));
  }
}

MadeRecord unchanged(const FoundRecord& found, const RecordResult& result) {
  const CompactParts parts =
      has_parameters(found.format) ? split_compact(found.content) : CompactParts{{}, found.content.bytes};
  MadeRecord kept{.notes = {"the record conforms and shows no known mistake, so nothing was changed"}};
  append(kept.parameters, parts.parameters.value_or(ByteView()));
  append(kept.record, parts.block);
  note_warnings(result, kept.notes);
  return kept;
}

MadeRecord repair_record(const std::string& name, const FoundRecord& found, const CheckSettings& settings) {
  const auto refuse = [&](const std::string& reason) { return RunError(name + " cannot be repaired: " + reason); };
  const Rulebook book = load_rulebook("default", record_vocabulary());
  const auto checker = std::make_unique<RecordChecker>(book, settings);
  // Only the record is written, so its wrapper is of no account.
  FoundRecord bare = found;
  bare.wrapping = {};
  const RecordResult result = checker->check(bare);
  const Diagnosis& diagnosis = result.more().diagnosis;
  if (diagnosis.causes.empty()) {
    const std::string objection = first_objection(result);
    if (objection.empty()) return unchanged(found, result);
    throw refuse(
        (result.verdict == Verdict::fail ? "no set of known mistakes explains its faults. The first is: " : "") +
        objection);
  }
  const MeantRecord* const meant = checker->meant();
  if (meant == nullptr) {
    throw refuse(fmt::format("there is no single answer, as {}. The causes would be {}",
                             diagnosis_notes(diagnosis).front(), cause_ids_text(diagnosis)));
  }
  if (meant->explanation.scale_too_large) {
    throw refuse(
        fmt::format("it has {}, but a scale that was meant is above 65520, the greatest that the field can hold. "
                    "The encoder must store coarser steps",
                    cause_ids_text(diagnosis)));
  }
  if (const std::string objection = first_objection(meant->result); !objection.empty()) throw refuse(objection);

  MadeRecord repaired{meant->explanation.parameters, meant->explanation.record};
  for (const Cause& cause : diagnosis.causes) {
    repaired.notes.push_back(fmt::format("{} ({}); first at 0x{:X}{}, {}", cause.words->repair, cause.words->id,
                                         cause.offset, cause.in_parameters ? " of the parameters" : "",
                                         cause_bytes_text(cause)));
  }
  if (meant->explanation.compressed_anew) repaired.notes.emplace_back("compressed the samples again");
  const std::size_t size = found.content.bytes.size();
  if (repaired.record.size() != size && repaired.parameters.size() + repaired.record.size() != size &&
      format_info(meant->found.format).framing != Framing::single_header) {
    repaired.notes.emplace_back("set every length to match the new content");
  }
  note_warnings(meant->result, repaired.notes);
  return repaired;
}

}  // namespace

MadeRecord repair(const RepairRequest& request) {
  const RecordInput& records = request.records;
  request.files.guard({records.input.file(), records.parameters.file(), request.evidence.source.file(),
                       request.evidence.statement.file()});
  refuse_folder(records.input, "encode");
  const CheckSettings settings{.evidence = read_evidence(request.evidence, records.limits), .limits = records.limits};
  std::size_t count = 0;
  std::optional<MadeRecord> made;
  visit_records(records, [&](const FoundRecord& found) {
    if (++count == std::max<std::size_t>(records.number, 1))
      made = repair_record(records.input.name_of(found.member), found, settings);
  });
  require_one_record(records, count);
  if (!made) throw RunError(records.input.shown_name() + " cannot be repaired: it holds no record");
  if (!made->parameters.empty()) request.files.guard_parameters_beside(records.input);
  request.files.write(*made);
  return std::move(*made);
}

}  // namespace sigconform
