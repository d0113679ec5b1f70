#pragma once

#include <string>
#include <vector>

#include "engine/result/run_result.h"

// How reports word a diagnosis. All text that these functions return has been through printable().

namespace sigconform {

/// A cause, as the first record that has it shows it, and how many records have it.
struct SharedCause {
  const Cause* cause = nullptr;
  const RecordResult* record = nullptr;
  std::uint64_t records = 0;
};

/// Certain ones first, then by how many records they hit. A mistake that is certain only in some records comes twice.
std::vector<SharedCause> shared_causes(const RunResult& run);

/// "pad/0042.sdi:0x15".
std::string cause_location(const std::string& path, const Cause& cause);

/// "ID (clause 8.2.6)", and a mark if it is uncertain.
std::string cause_citation(const Cause& cause);

/// "scale of X: 00 28 should be AA 00".
std::string cause_bytes_text(const Cause& cause);

/// The lines under a cause's first: the mistake, the standard and the bytes, indented, each with its line end.
std::string cause_body(const Cause& cause);

/// The whole cause as a compiler would print it.
std::string cause_text(const std::string& path, const Cause& cause);

/// "ID, ID and ID".
std::string cause_ids_text(const Diagnosis& diagnosis);

/// The findings, listed or not, that only follow from the record's causes.
std::uint64_t count_consequences(const RecordDetails& details);

/// Why the diagnosis is uncertain, and what the meant record still shows; one sentence each.
std::vector<std::string> diagnosis_notes(const Diagnosis& diagnosis);

/// The ids of each alternative, if there are several.
std::vector<std::vector<std::string>> mistake_sets(const Diagnosis& diagnosis);

/// Its mistakes, in one line.
std::string alternative_title(const Diagnosis& diagnosis, const Alternative& alternative);

/// Its bytes, the values that it gives and the findings that it leaves.
std::vector<std::string> alternative_lines(const Diagnosis& diagnosis, const Alternative& alternative);

/// The notes and the alternatives for a terminal, each line with its end.
std::string diagnosis_text(const Diagnosis& diagnosis, std::string_view note_prefix);

/// The command that writes the meant record; empty if none can be written.
std::string repair_advice(const Diagnosis& diagnosis);

/// Whether the errors of a record without a diagnosis look like those of a missing or extra byte.
bool suggests_moved_fields(const RecordDetails& details);

}  // namespace sigconform
