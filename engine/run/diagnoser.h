#pragma once

#include "engine/diagnosis/search.h"
#include "engine/run/record_checker.h"

namespace sigconform {

/// The record that an encoder meant to write, and what the rules say of it.
struct MeantRecord {
  Explanation explanation;
  FoundRecord found;  ///< points into `explanation`
  RecordResult result;
  std::size_t errors = 0;  ///< that lie in its own bytes
};

/// Names the causes of a record's findings. The search proposes, and the rules judge each record that it proposes, so
/// no mistake is named unless fixing it makes the record conform.
class Diagnoser {
 public:
  Diagnoser(const Rulebook& book, CheckSettings settings);

  /// Adds a diagnosis to `details` if there is one, and marks what follows from it. If it is certain, returns the meant
  /// record, which lasts until the next call. Without a diagnosis, a record that does not conform may get a guess.
  const MeantRecord* diagnose(const FoundRecord& found, const Evidence& evidence, RecordDetails& details);

 private:
  std::size_t count_errors(const RecordDetails& details) const;
  void judge_meant(const FoundRecord& found, std::vector<Explanation> explanations);
  void guess(const FoundRecord& found, RecordDetails& details);

  const Rulebook& book_;
  Limits limits_;
  RecordChecker checker_;
  MistakeSearch search_;
  std::vector<MeantRecord> meant_;  ///< one for each set of mistakes that fits
};

}  // namespace sigconform
