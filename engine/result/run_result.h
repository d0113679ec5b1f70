#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "engine/result/campaign_info.h"
#include "engine/result/ledger.h"
#include "engine/result/outcome.h"
#include "engine/result/record_result.h"

namespace sigconform {

struct TableInfo {
  std::string name;
  std::string title;
  std::string path;
  std::string sha256;
  std::string origin;  ///< "standard" for Annex A's printed tables, "sigconform" for ours, "user" for any other
  bool built_in = false;
};

struct NamedText {
  std::string name;
  std::string text;
};

struct ToleranceInfo {
  std::string name;
  std::string value;
  std::string unit;  ///< a user's own tolerance may have none
};

struct SuiteInfo {
  std::string name;
  std::vector<TableInfo> tables;  ///< every table and suite file that was read
  std::vector<SuiteChange> changes;
  std::vector<ToleranceInfo> tolerances;
  std::vector<NamedText> decisions;  ///< "D5" and what it decides, for those in force
};

/// One rule of the suite, over the whole run. The counts are of records in the rule's formats.
struct RuleResult {
  std::string id;
  std::string title;
  Level level = Level::one;
  Severity severity = Severity::error;
  std::size_t table = 0;  ///< index into SuiteInfo::tables
  std::vector<std::string> requirements;
  std::vector<std::string> decisions;
  std::string clause;
  bool reconstructed = false;  ///< D2
  bool doubt = false;          ///< its findings raise a doubt (D22)
  std::uint64_t pass = 0;
  std::uint64_t fail = 0;
  std::uint64_t not_applicable = 0;
  std::uint64_t not_tested = 0;  ///< includes `not_asked`
  std::uint64_t not_asked = 0;   ///< left out, above the level, or waiting for evidence; no bar to exit code 0
  Result result = Result::not_applicable;
  std::string reason;               ///< for not_tested and not_applicable
  std::vector<std::string> fields;  ///< that its findings can name; filled only for a rule that failed
};

/// One row of Table A.1, or of our own tables for the other standards.
struct RequirementResult {
  std::string id;
  std::size_t table = 0;  ///< index into SuiteInfo::tables; origin "standard" is Table A.1
  std::string summary;
  std::string clause;
  Level level = Level::one;
  bool optional = false;
  std::vector<std::string> formats;
  std::vector<std::uint32_t> rules;  ///< those that cite it
  std::optional<bool> supported;     ///< the supplier's column; nothing without a statement
  std::string supported_range;       ///< the supplier's column; may be empty
  Result result = Result::not_applicable;
  std::string reason;  ///< for not_tested, not_applicable and attested
};

struct FormatResult {
  std::string name;      ///< a --format name, "unknown" for what is no record, or "program" for a supplier's program
  std::string standard;  ///< empty for the last two
  std::uint64_t records = 0;  ///< reports leave out a format that has none
  std::uint64_t failed = 0;
  std::uint64_t inconclusive = 0;
  Verdict verdict = Verdict::not_tested;
  std::array<Verdict, 3> levels{};
};

/// Records that share their evidence. `check` has one set, with no name.
struct SetInfo {
  std::string name;
  std::vector<std::string> paths;   ///< as the user gave them
  std::vector<NamedText> evidence;  ///< e.g. "stimulus": "lines"; "source": "pen.csv (SHA-256 ...)"
  std::string origin;  ///< by a campaign's plan: "supplier", "laboratory", "witnessed" or nothing; else "program"
  std::vector<std::string> unpaired_sources;  ///< the files in its folder of sources that have no record
  std::set<std::string> assumptions;          ///< what a campaign took from its plan, or guessed, in place of evidence
};

/// A format on a device, against its own evidence (D23).
struct ClaimResult {
  std::string format;
  std::string standard;
  std::string device;  ///< in words; empty if the records name none
  Verdict verdict = Verdict::pass;
  std::array<Verdict, 3> levels{};
  std::array<std::uint64_t, 3> records{};  ///< different ones, by the highest level at which each was tested
  std::uint64_t copies = 0;                ///< further records with the same bytes
  std::vector<std::string> evidence;       ///< of "source", "lines" and "circle"
  std::vector<std::string> attested;       ///< the requirements and channels that rest on someone's word
};

/// Something that the supplier's statement declares, e.g. "channel F".
struct Declaration {
  std::string text;
  Result result = Result::not_tested;  ///< pass once a record has exercised it
  bool is_requirement = false;
};

struct StatementInfo {
  std::string path;
  std::string sha256;
  std::string supplier;
  std::string product;
  std::string product_version;
  std::vector<Declaration> declarations;
};

/// A finding of the baseline that this run does not have.
struct FormerFinding {
  std::string path;
  std::string id;
  std::string place;
  std::string reason;  ///< for an unconfirmed one: the record vanished, or the rule was not tested on it
};

/// An entry of a list of known faults, and how many findings it has excused.
struct AcceptedFault {
  std::string id;
  std::string field;
  std::string reason;
  std::uint64_t findings = 0;
};

struct BaselineComparison {
  std::string path;
  std::uint64_t new_findings = 0;
  std::uint64_t known_findings = 0;
  std::vector<FormerFinding> mended;
  std::vector<FormerFinding> unconfirmed;
  std::vector<AcceptedFault> accepted;
  std::uint64_t lost_records = 0;  ///< how many fewer the run has than the baseline had
};

/// All that the reports are written from.
struct RunResult {
  std::string started;  ///< UTC, as 2026-03-14T09:26:53Z; SOURCE_DATE_EPOCH fixes it, and makes `seconds` 0
  double seconds = 0;
  SuiteInfo suite;
  int level = 2;                       ///< the highest asked for
  Severity fail_on = Severity::error;  ///< findings of this severity or above fail their record
  std::vector<NamedText> laboratory;   ///< from a campaign's plan: "name", "address", "tester", "reference"
  std::optional<StatementInfo> statement;
  std::vector<SetInfo> sets;
  std::optional<CampaignInfo> campaign;
  std::optional<std::string> working_folder;  ///< set where an earlier run is repeated from another folder

  int exit_code = 0;  ///< 0, 1 or 3. It follows `verdict`, unless a baseline excuses the failures
  Verdict verdict = Verdict::pass;
  Verdict annex_a = Verdict::not_applicable;     ///< by the printed tables alone, whatever the suite does to severities
  std::vector<SuiteChange> annex_a_differences;  ///< from the shipped rows, among those that the run asked for
  std::vector<SuiteChange> deviations;  ///< where a campaign asked less than usual; its pass is "with deviations"
  std::vector<std::string> failed_by_warnings;  ///< requirements that fail a campaign, though their records may pass
  std::array<Verdict, 3> levels{};
  std::vector<FormatResult> formats;
  std::vector<ClaimResult> claims;  ///< of a campaign
  std::vector<std::string> notes;   ///< for whoever signs a campaign, such as what its plan says to no effect
  std::vector<RuleResult> rules;
  std::vector<RequirementResult> requirements;
  std::deque<RecordResult> records;
  FindingCounts findings;
  std::vector<std::string> missing_evidence;  ///< a campaign with any is inconclusive, though every record may pass
  Ledger ledger;
  SkipCounts skipped;  ///< its totals
  std::vector<std::string> container_names;
  std::optional<BaselineComparison> baseline;
  std::vector<std::string> strict_failures;  ///< why the strict setting fails the run, whatever its verdict

  std::vector<std::shared_ptr<const std::deque<std::string>>> folders;  ///< what RecordResult::folder points to

  bool counts(Severity severity) const { return severity >= fail_on; }
};

}  // namespace sigconform
