#pragma once

#include "engine/diagnosis/search.h"
#include "engine/run/record_checker.h"

namespace sigconform {

/// The record that an encoder meant to write, and what the rules say of it.
struct MeantRecord {
  Explanation explanation;
  std::vector<Explanation> twins;  ///< less likely ones that give the same record
  FoundRecord found;               ///< points into `explanation`
  RecordResult result;
  std::size_t errors = 0;       ///< that lie in its own bytes
  std::size_t refutations = 0;  ///< errors against the evidence
};

/// Names the causes of a record's findings. The search proposes, and the rules judge each record that it proposes.
class Diagnoser {
 public:
  Diagnoser(const Rulebook& book, CheckSettings settings);

  /// Adds a diagnosis to `details` if there is one, and marks what follows from it. A small record of a batch is only
  /// set aside, for BatchDiagnosis.
  void diagnose(const FoundRecord& found, const Evidence& evidence, RecordDetails& details, bool in_batch);

  /// The second half of that. Returns the layouts that the rules and the evidence have left. `is_confirmed` says that
  /// other records show the same.
  std::vector<EditedLayout> conclude(const FoundRecord& found, const Evidence& evidence, Explanations explanations,
                                     bool is_confirmed, RecordDetails& details);

  /// An alternative of the last diagnosis, from 1; for 0, the record to take if the user has chosen none. May be null.
  const MeantRecord* meant(std::size_t alternative) const;

 private:
  struct Errors {
    std::size_t own = 0, against_evidence = 0;
  };

  Errors count_errors(const RecordDetails& details) const;
  void judge_meant(const FoundRecord& found, std::vector<Explanation> explanations);
  void keep_the_best(const RecordDetails& details, Explanations& rivals);

  const Rulebook& book_;
  Limits limits_;
  RecordChecker checker_;
  std::vector<std::unique_ptr<MeantRecord>> meant_;  ///< each gives other bytes; the likeliest first
  std::vector<SharedList<Cause>> recent_causes_;     ///< the latest first
  std::vector<SharedList<Alternative>> recent_alternatives_;
  bool has_default_ = false;
};

/// Diagnoses the records that were set aside. It must get them in their order, so that what one record teaches about
/// its encoder is used in the same way for any number of threads.
class BatchDiagnosis {
 public:
  BatchDiagnosis(const Rulebook& book, const CheckSettings& settings);
  ~BatchDiagnosis();

  /// The record's details must last until finish().
  void add(RecordResult& record);
  void finish();

 private:
  class State;

  const Rulebook& book_;
  const CheckSettings& settings_;
  std::unique_ptr<State> state_;  ///< made for the first record that waits
};

/// A copy of what a diagnosis needs.
struct WaitingRecord {
  FoundRecord found;  ///< points into the next two
  Bytes bytes, parameters;
  Evidence evidence;
};

}  // namespace sigconform
