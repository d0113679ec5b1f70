#include "engine/operations/repair.h"

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/text.h"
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

MadeRecord unchanged(const FoundRecord& found, const RecordResult& result, std::string note) {
  const CompactParts parts =
      has_parameters(found.format) ? split_compact(found.content) : CompactParts{{}, found.content.bytes};
  MadeRecord kept{.notes = {std::move(note)}};
  append(kept.parameters, parts.parameters.value_or(ByteView()));
  append(kept.record, parts.block);
  note_warnings(result, kept.notes);
  return kept;
}

MadeRecord repair_record(const std::string& name, const FoundRecord& found, const CheckSettings& settings,
                         std::size_t alternative) {
  const auto refuse = [&](const std::string& reason) { return RunError(name + " cannot be repaired: " + reason); };
  const Rulebook book = load_rulebook("default", record_vocabulary());
  const auto checker = std::make_unique<RecordChecker>(book, settings);
  // Only the record is written, so its wrapper is of no account.
  FoundRecord bare = found;
  bare.wrapping = {};
  const RecordResult result = checker->check(bare);
  const Diagnosis& diagnosis = result.more().diagnosis;
  const MeantRecord* const meant = diagnosis.causes.empty() ? nullptr : checker->meant(alternative);
  if (meant == nullptr && alternative != 0) {
    const std::size_t count = diagnosis.causes.empty() ? 0 : std::max<std::size_t>(diagnosis.alternatives.size(), 1);
    throw refuse(fmt::format("there is no alternative {}, as it has {}", alternative, count_of(count, "alternative")));
  }
  if (meant == nullptr) {
    const std::string objection = first_objection(result);
    const std::string offer = fmt::format("{}. If its encoder has the mistake {}, repair it with --alternative 1",
                                          diagnosis.doubt, cause_ids_text(diagnosis));
    if (objection.empty()) {
      return unchanged(found, result,
                       diagnosis.causes.empty()
                           ? "the record conforms and shows no known mistake, so nothing was changed"
                           : "nothing was changed, as " + offer);
    }
    if (!diagnosis.causes.empty()) throw refuse(offer);
    throw refuse(
        (result.verdict == Verdict::fail ? "no mistake of an encoder explains its faults. The first is: " : "") +
        objection);
  }
  if (meant->explanation.scale_too_large) {
    throw refuse(
        fmt::format("it has {}, but a scale that was meant is above 65520, the greatest that the field can hold. "
                    "The encoder must store coarser steps",
                    cause_ids_text(diagnosis)));
  }
  if (const std::string objection = first_objection(meant->result); !objection.empty())
    throw refuse(fmt::format("without {} it still has a fault: {}", cause_ids_text(diagnosis), objection));

  MadeRecord repaired{meant->explanation.parameters, meant->explanation.record};
  if (!diagnosis.is_certain()) {
    repaired.notes.push_back(fmt::format("this repair is not certain: {}. It is alternative {} of {}", diagnosis.doubt,
                                         std::max<std::size_t>(alternative, 1), diagnosis.alternatives.size()));
  }
  for (const Cause& cause : meant->explanation.causes) {
    const std::string done =
        cause.words->clauses.empty() ? cause.words->title + ": " + cause.words->repair : cause.words->repair;
    repaired.notes.push_back(fmt::format("{} ({}); first at 0x{:X}{}, {}", done, cause.words->id, cause.offset,
                                         cause.in_parameters ? " of the parameters" : "", cause_bytes_text(cause)));
  }
  if (meant->explanation.has_lost_value)
    repaired.notes.emplace_back(
        "the record does not hold the value of a field that was left out, so that is a stand-in");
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
      made = repair_record(records.input.name_of(found.member), found, settings, request.alternative);
  });
  require_one_record(records, count);
  if (!made) throw RunError(records.input.shown_name() + " cannot be repaired: it holds no record");
  if (!made->parameters.empty()) request.files.guard_parameters_beside(records.input);
  request.files.write(*made);
  return std::move(*made);
}

}  // namespace sigconform
