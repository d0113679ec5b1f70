#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

#include "engine/testing/corpus_cases.h"

namespace sigconform {
namespace {

std::string in_words(const Judgement& judgement) {
  std::string text;
  for (const Result result : judgement.results) text += static_cast<char>('0' + static_cast<int>(result));
  for (const Fault& fault : judgement.faults)
    text += fmt::format("\n{} at {}: {}", fault.words->id, fault.location.offset, fault.words->message);
  for (const Surplus& surplus : judgement.surplus)
    text += fmt::format("\n{} more of {}", surplus.count, surplus.position);
  for (const Obstruction& obstruction : judgement.obstructions)
    text += fmt::format("\n{}: {}", obstruction.position, judgement.reasons[obstruction.reason]);
  return text;
}

// A routine is made from the first instance of its make-up. A slot that is wrongly marked as settled would carry that
// instance's result over to later records.
TEST(Routines, GiveWhatEveryCheckGivesOnEveryInstance) {
  Vocabulary without_makeups = record_vocabulary();
  for (Scope& scope : without_makeups.scopes) scope.has_makeup = false;
  const Rulebook plain_book = load_rulebook("best-practice", without_makeups);
  std::vector<std::pair<Judge, Judge>> judges;
  for (std::size_t format = 0; format < all_formats.size(); ++format) {
    judges.emplace_back(Plan(shipped_book("best-practice"), format, {}), Plan(plain_book, format, {}));
  }

  RecordFacts facts;
  const Evidence evidence;
  std::string name;
  std::size_t compared = 0;
  const auto compare = [&](const FoundRecord& found) {
    if (found.state != FoundRecord::State::record) return;
    auto& [quick, plain] = judges[static_cast<std::size_t>(found.format)];
    facts.open(found, evidence, {});
    const std::string expected = in_words(plain.judge(facts));
    facts.open(found, evidence, {});
    EXPECT_EQ(in_words(quick.judge(facts)), expected) << name;
    EXPECT_EQ(quick.sightings(), plain.sightings()) << name;
    ++compared;
  };
  RecordFinder finder({});
  std::mt19937 random(1);
  for (const CorpusCase& entry : corpus_cases()) {
    name = entry.name;
    finder.find_in_memory(entry.bytes, compare);
    if (entry.bytes.empty()) continue;
    const std::size_t in_header = random() % std::min<std::size_t>(entry.bytes.size(), 100);
    finder.find_in_memory(ByteView(entry.bytes).first(in_header), compare);
    Bytes changed = entry.bytes;
    changed[in_header] = static_cast<std::uint8_t>(random());
    finder.find_in_memory(changed, compare);
  }
  EXPECT_GT(compared, 2 * corpus_cases().size());
}

}  // namespace
}  // namespace sigconform
