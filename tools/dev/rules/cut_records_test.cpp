#include <gtest/gtest.h>

#include "engine/testing/corpus_cases.h"
#include "engine/testing/sweep.h"

namespace sigconform {
namespace {

// A longer record is cut at every byte near its ends, and at every so many in between.
constexpr std::size_t longest_cut_everywhere = 2048;
constexpr std::size_t near_an_end = 64;

bool is_cut_at(std::size_t size, std::size_t whole) {
  if ((size + whole) % one_in != first_case()) return false;
  return whole <= longest_cut_everywhere || size < near_an_end || whole - size < near_an_end ||
         size % (whole / near_an_end | 1U) == 0;
}

/// A record behind an unknown header ends where its structure says, so what follows it can go unnoticed.
bool ends_with_its_record(const CorpusCase& entry) {
  return !entry.wrapped_or_apart || entry.steps.find("append") == std::string::npos;
}

TEST(CutRecords, EveryPrefixGetsAVerdictAndNoneOfAGoodRecordPasses) {
  // The diagnosis has no say in a verdict, and takes far longer, so it gets only some of the cuts.
  constexpr std::size_t diagnosed_one_in = 200;
  TestChecker checker(shipped_book(), {.diagnoses = false});
  TestChecker diagnosing(shipped_book(), {.diagnoses = true});
  std::map<Bytes, Verdict> verdicts;  // most records start alike
  for (const CorpusCase& entry : corpus_cases()) {
    for (std::size_t size = 0; size < entry.bytes.size(); ++size) {
      if (!is_cut_at(size, entry.bytes.size())) continue;
      // A copy of its own, so that a sanitiser sees any read past its end.
      const auto [known, is_new] = verdicts.try_emplace(Bytes(entry.bytes.data(), entry.bytes.data() + size));
      if (is_new)
        known->second = (verdicts.size() % diagnosed_one_in == 0 ? diagnosing : checker).worst_verdict(known->first);
      const Verdict verdict = known->second;
      const bool may_pass = !entry.conforms() || !ends_with_its_record(entry);
      ASSERT_TRUE(verdict == Verdict::fail || verdict == Verdict::inconclusive ||
                  (may_pass && verdict == Verdict::pass))
          << entry.name << " cut to " << size << " bytes: " << name_of(verdict);
    }
  }
}

}  // namespace
}  // namespace sigconform
