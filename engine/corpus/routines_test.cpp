#include <fmt/format.h>
#include <gtest/gtest.h>

#include <random>

#include "engine/testing/corpus_cases.h"

namespace sigconform {
namespace {

std::string in_words(const Judgement& judgement) {
  std::string text;
  for (const Result result : judgement.results) text += static_cast<char>('0' + static_cast<int>(result));
  std::multiset<std::string> faults;
  for (const Fault& fault : judgement.faults)
    faults.insert(fmt::format("\n{} at {}: {}", fault.words->id, fault.location.offset, fault.words->message));
  for (const std::string& fault : faults) text += fault;
  for (const auto& reading : judgement.readings)
    text += fmt::format("\n{} is {}", reading.name, reading.value.value_or(0));
  for (const Surplus& surplus : judgement.surplus)
    text += fmt::format("\n{} more of {}", surplus.count, surplus.position);
  for (const Obstruction& obstruction : judgement.obstructions)
    text += fmt::format("\n{}: {}", obstruction.position, judgement.reasons[obstruction.reason]);
  return text;
}

/// With it, every check runs on every instance.
Vocabulary without_shortcuts() {
  const Vocabulary& usual = record_vocabulary();
  Vocabulary plain;
  plain.formats = usual.formats;
  plain.evidence = usual.evidence;
  plain.scopes = usual.scopes;
  for (Scope& scope : plain.scopes) scope.has_makeup = false;
  for (const Slot& slot : usual.slots()) plain.add(slot).needs_instance = false;
  return plain;
}

// A routine is made from the first instance of its make-up. A slot that is wrongly marked as settled would carry that
// instance's result over to later records.
TEST(Routines, GiveWhatEveryCheckGivesOnEveryInstance) {
  const Vocabulary plain_vocabulary = without_shortcuts();
  const Rulebook plain_book = load_rulebook("best-practice", plain_vocabulary);
  std::map<std::pair<std::size_t, EvidenceSet>, std::pair<Judge, Judge>> judges;
  RecordFacts facts;
  Evidence evidence;
  std::string name;
  std::size_t compared = 0;
  const auto compare = [&](const FoundRecord& found) {
    if (found.state != FoundRecord::State::record) return;
    const Request request = request_for(plain_book, {.evidence = evidence});
    const auto format = static_cast<std::size_t>(found.format);
    const std::pair key(format, request.evidence);
    if (!judges.contains(key))
      judges.try_emplace(key, Plan(shipped_book("best-practice"), format, request), Plan(plain_book, format, request));
    auto& [quick, plain] = judges.at(key);
    facts.open(found, evidence, {});
    const std::string expected = in_words(plain.judge(facts));
    facts.open(found, evidence, {});
    EXPECT_EQ(in_words(quick.judge(facts)), expected) << name;
    EXPECT_EQ(quick.sightings(), plain.sightings()) << name;
    ++compared;
  };
  RecordFinder finder({});
  const TemporaryFolder folder;
  std::mt19937 random(1);
  for (const CorpusCase& entry : corpus_cases()) {
    name = entry.name;
    evidence = arguments_of(entry, folder).settings.evidence;
    finder.find_in_memory(entry.bytes, compare);
    if (entry.bytes.empty()) continue;
    const std::size_t in_header = random() % std::min<std::size_t>(entry.bytes.size(), 100);
    finder.find_in_memory(ByteView(entry.bytes).first(in_header), compare);
    Bytes changed = entry.bytes;
    changed[in_header] = static_cast<std::uint8_t>(random());
    finder.find_in_memory(changed, compare);
  }
  EXPECT_GT(compared, 2 * corpus_cases().size());
  EXPECT_GT(judges.size(), 2 * all_formats.size()) << "the rules of level 3 were not compared";
}

}  // namespace
}  // namespace sigconform
