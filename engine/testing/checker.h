#pragma once

#include <map>
#include <set>
#include <string>

#include "engine/run/record_checker.h"
#include "engine/run/requirement_results.h"

// For tests: judges records in memory, as `check` would.

namespace sigconform {

inline const Rulebook& shipped_book(const std::string& suite = "default") {
  static std::map<std::string, Rulebook> books;
  if (!books.contains(suite)) books.emplace(suite, load_rulebook(suite, record_vocabulary()));
  return books.at(suite);
}

using RuleIds = std::set<std::string>;

inline RuleIds ids_of(const RecordResult& result, Severity severity = Severity::error) {
  RuleIds ids;
  for (const Finding& finding : result.more().findings) {
    if (finding.severity == severity) ids.insert(finding.words->id);
  }
  return ids;
}

/// For the message of a test that fails.
inline std::string findings_text(const RecordResult& result) {
  std::string text;
  for (const Finding& finding : result.more().findings) {
    text += finding.words->id + ": " + finding.words->message +
            (finding.words->hint.empty() ? "" : " [" + finding.words->hint + "]") + "\n";
  }
  for (const Untested& untested : result.more().untested) text += "not tested: " + untested.reason + "\n";
  return text;
}

class TestChecker {
 public:
  explicit TestChecker(const Rulebook& book, const CheckSettings& settings = {.diagnoses = false},
                       InputOptions input = {})
      : book_(book), settings_(settings), checker_(book, settings), input_(std::move(input)), finder_(input_) {}

  /// Each throws unless the input gives exactly one result.
  RecordResult check(ByteView bytes) {
    return only_result([&](const RecordFinder::Visitor& visit) { finder_.find_in_memory(bytes, visit); });
  }
  RecordResult check_file(const std::string& path) {
    const InputList list = list_input_files({path}, {});
    return only_result([&](const RecordFinder::Visitor& visit) { finder_.find_in_file(list.files.at(0), visit); });
  }

  /// A broken wrapper has a result of its own, beside that of its record. Not tested: there was no result.
  Verdict worst_verdict(ByteView bytes) {
    Verdict worst = Verdict::not_tested;
    finder_.find_in_memory(bytes,
                           [&](const FoundRecord& found) { worst = std::max(worst, checker_.check(found).verdict); });
    return worst;
  }

  /// The rules that were tested on some record so far, and held.
  RuleIds passed() const {
    Tally tally;
    checker_.add_to(tally);
    RuleIds ids;
    for (const FormatTally& format : tally.formats) {
      for (std::size_t i = 0; i < format.rules.size(); ++i) {
        if (format.rules[i].of(Result::pass) != 0) ids.insert(book_.rules[i].id);
      }
    }
    return ids;
  }

  /// The rows of the requirements, for the records so far.
  std::map<std::string, Result> requirement_rows() const {
    Tally tally;
    checker_.add_to(tally);
    const SummaryInput input{book_, tally, request_for(book_, settings_), settings_.evidence.statement.get(), false};
    std::map<std::string, Result> rows;
    std::vector<ClaimEvidence> claims = gather_claims(book_, tally, input.statement);
    for (const RequirementResult& row : sum_up_requirements(input, claims).results) rows[row.id] = row.result;
    return rows;
  }

 private:
  template <typename Find>
  RecordResult only_result(Find find) {
    std::vector<RecordResult> results;
    find([&](const FoundRecord& found) { results.push_back(checker_.check(found)); });
    if (results.size() != 1) throw std::logic_error(std::to_string(results.size()) + " results for one record");
    return std::move(results.front());
  }

  const Rulebook& book_;
  CheckSettings settings_;
  RecordChecker checker_;
  InputOptions input_;
  RecordFinder finder_;
};

}  // namespace sigconform
