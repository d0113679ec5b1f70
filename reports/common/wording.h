#pragma once

#include <string>
#include <vector>

#include "engine/result/inspection.h"
#include "engine/result/run_result.h"

// Wording that several reports share. All that these functions return has been through printable().

namespace sigconform {

/// "pad/0042.sdi:0x15"; the path alone where the fault lies in no particular bytes.
std::string finding_location(const RecordResult& record, const Finding& finding);

/// "ID (REQUIREMENTS, level 1, clause 8.3.2.3)", and a mark if the baseline knows the finding.
std::string finding_citation(const Finding& finding);

/// "representation 1, sample 7: MESSAGE (the first of 12 samples)".
std::string finding_sentence(const Finding& finding);

/// The lines under a finding's first: its sentence and its hint, indented, each with its line end.
std::string finding_body(const Finding& finding);

/// The whole finding as a compiler would print it.
std::string finding_text(const RecordResult& record, const Finding& finding);

/// "40 more findings of ID are not listed".
std::string omitted_text(const RunResult& run, const OmittedFindings& omitted);

/// "REASON (not tested: ID, ID, ID and 40 more)".
std::string untested_text(const RunResult& run, const Untested& untested);

/// "representation 1: line length 20.1 mm (allowed: 19 to 21 mm)", and a mark if it is out of tolerance.
std::string measurement_text(const Measurement& measurement);

/// What the rule's first finding says, to stand for them all.
std::string fault_text(const RunResult& run, const RuleResult& rule);

/// Where our tables come from. Every report says it.
std::string basis_text(const RunResult& run);

/// Whose rows a table holds: the standard's, ours or the user's.
std::string origin_text(const TableInfo& table);

/// Where a rule comes from, with its clause, its decisions and whether it is reconstructed.
std::string rule_source_text(const RunResult& run, const RuleResult& rule);

/// "ID: left out (REASON)".
std::string change_text(const SuiteChange& change);

inline constexpr std::string_view annex_a_tables = "Tables A.2 to A.4";

/// The verdict as people read it: a pass is "pass with deviations" if there are any.
std::string verdict_text(Verdict verdict, const std::vector<SuiteChange>& deviations);

/// "R57 fails, though the suite reports the finding as a warning"; empty if no requirement fails so.
std::string failed_by_warnings_text(const RunResult& run);

/// "2 hidden or system files, 1 excluded by pattern"; empty if nothing was skipped.
std::string skipped_text(const SkipCounts& skipped);

/// "2 sources have no record: a.csv, b.csv"; empty if there is none.
std::string unpaired_text(const SetInfo& set, std::size_t most_names);

/// "5013 bytes: 5000 in unknown wrappers, 13 in skipped archive members"; empty if every byte was examined.
std::string unexamined_text(const SkipCounts& skipped);

/// "1 new, 3 known, 2 fixed, 0 unconfirmed findings against FILE".
std::string baseline_text(const BaselineComparison& baseline);

/// "pad/0042.sdi: ID at representation 1", and why it is unconfirmed if it is.
std::string former_text(const FormerFinding& former);

/// "42 records: 40 passed, 1 failed, 1 inconclusive; 3 warnings".
std::string records_text(const RunResult& run);

/// "a, b, c and 4 more".
std::string short_list(const std::vector<std::string>& items, std::size_t most, std::string_view separator = ", ");

/// "full, ISO/IEC 19794-7:2014; 2 errors, 1 warning".
std::string inspected_record_text(const InspectedRecord& record);

/// "40 records: 2 failed, 1 inconclusive; 20 not listed".
std::string inspected_file_text(const Inspection& inspection);

}  // namespace sigconform
