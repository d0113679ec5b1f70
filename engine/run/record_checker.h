#pragma once

#include <array>
#include <memory>
#include <optional>

#include "engine/facts/record_facts.h"
#include "engine/judge/judge.h"
#include "engine/result/record_result.h"
#include "engine/run/source_folder.h"
#include "engine/run/tally.h"

namespace sigconform {

/// What results keep beyond their findings. Each costs time or memory, so each is asked for.
struct Extras {
  bool hashes = false;
  bool excerpts = false;             ///< the bytes around each fault, and the drawing of a stimulus
  bool signatures = false;           ///< the drawing of each record that has a finding
  bool hashes_with_findings = true;  ///< the hash of such a record, by which a baseline knows it if it is renamed
};

struct CheckSettings {
  std::optional<int> level;  ///< else the suite's; else 3 if there is evidence, and 2 if not
  Evidence evidence;
  Severity fail_on = Severity::error;
  Limits limits;
  Extras extras;
  bool certifies = false;  ///< evidence that one set lacks may come with another
  bool refuses_unknown_wrappers = false;
  bool diagnoses = true;                        ///< look for the causes of findings
  std::shared_ptr<const SourceFolder> sources;  ///< where each record has a source of its own
  std::size_t set = 0;                          ///< index into RunResult::sets
};

Request request_for(const Rulebook& book, const CheckSettings& settings);
Request request_for(const ProgramRun& run);

class Diagnoser;
struct MeantRecord;

/// Takes one record through decode, measure and judge. One per thread.
class RecordChecker {
 public:
  /// `book` comes from load_rulebook(suite, record_vocabulary()), and must outlast the checker.
  RecordChecker(const Rulebook& book, CheckSettings settings);
  RecordChecker(RecordChecker&& other) noexcept;
  ~RecordChecker();

  /// What the next record is held against. With a folder of sources, the caller pairs each record here.
  Evidence& evidence() { return settings_.evidence; }

  /// The result has no name yet.
  /// For a record `in_batch`, BatchDiagnosis::add() must follow.
  RecordResult check(const FoundRecord& found, bool in_batch = false);
  RecordResult check(const ProgramRun& run);

  /// What the encoder of the last record meant, until the next is checked; see Diagnoser::meant(). May be null.
  const MeantRecord* meant(std::size_t alternative = 0) const;

  /// Adds the results of all records so far.
  void add_to(Tally& tally) const;

 private:
  /// All that is the same for every record of one format.
  struct Preparation {
    Preparation(const Rulebook& book, std::size_t format, const Request& request);
    void count(const std::vector<Result>& results);
    void add_uncounted(std::vector<ResultCounts>& to) const;

    Judge judge;
    /// For each of Rulebook::rules, a bit for each verdict that it bears on. A record can have obstacles to hundreds.
    std::vector<std::uint8_t> bearings;
    RecordResult clean;             ///< the verdicts of a record with no findings
    std::vector<std::string> gaps;  ///< what was asked for, and has no rule
    std::uint64_t records = 0;
    std::vector<ResultCounts> counts;  ///< for each of Plan::rules
    std::vector<Result> last_results;  ///< most records in a row have the same, and are added to `counts` together
    std::uint64_t uncounted = 0;       ///< records with `last_results`
  };

  RecordResult judge(const FoundRecord& found);
  void diagnose(const FoundRecord& found, RecordDetails& details, bool in_batch);
  RecordResult apply_rules(Preparation& preparation);
  void add_details(const Preparation& preparation, Judgement& judgement, RecordResult& result);
  void gather_extras(RecordResult& result);

  const Rulebook& book_;
  CheckSettings settings_;
  Request request_;
  std::array<std::optional<Preparation>, program_format + 1> preparations_;
  RecordFacts facts_;
  Capabilities seen_;
  Exhibits exhibits_;
  FindingCounts findings_;
  std::unique_ptr<Diagnoser> diagnoser_;  ///< made for the first record that has a finding
  bool has_diagnosis_ = false;            ///< of the last record
};

}  // namespace sigconform
