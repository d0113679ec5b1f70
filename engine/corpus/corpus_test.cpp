#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>

#include "engine/base/read_file.h"
#include "engine/testing/corpus_cases.h"

namespace sigconform {
namespace {

using testing::HasSubstr;

RuleIds as_set(const std::vector<std::string>& ids) { return {ids.begin(), ids.end()}; }

bool includes(const RuleIds& all, const std::vector<std::string>& some) {
  return std::all_of(some.begin(), some.end(), [&](const std::string& id) { return all.contains(id); });
}

void expect_words(const Expectation& expected, const RecordResult& result) {
  std::string messages;
  std::string hints;
  for (const Finding& finding : result.more().findings) {
    messages += finding.words->message + "\n";
    hints += finding.words->hint;
  }
  EXPECT_THAT(messages, HasSubstr(expected.message));
  EXPECT_THAT(hints, HasSubstr(expected.hint));
  EXPECT_TRUE(!expected.no_hint || hints.empty()) << "a hint without evidence";
}

void expect_rules(const CorpusCase& entry, const RecordResult& result, const RuleIds& passed) {
  const Expectation& expected = entry.expected;
  EXPECT_EQ(ids_of(result), as_set(expected.errors));
  const RuleIds warnings = ids_of(result, Severity::warning);
  EXPECT_TRUE(includes(warnings, expected.warnings)) << "a warning is missing";
  EXPECT_TRUE(!entry.conforms() || includes(as_set(expected.warnings), {warnings.begin(), warnings.end()}))
      << "a warning too many";
  EXPECT_THAT(passed, testing::IsSupersetOf(expected.passes));
}

TEST(Corpus, EachCaseGivesTheResultOfItsRecipe) {
  const TemporaryFolder folder;
  for (const CorpusCase& entry : corpus_cases()) {
    TestChecker checker = checker_for(entry, folder);
    const RecordResult result = entry.side_files.empty() ? checker.check(entry.bytes)
                                                         : checker.check_file(folder.write(entry.path, entry.bytes));
    SCOPED_TRACE(entry.name + " (" + entry.steps + ")\n" + findings_text(result));
    EXPECT_EQ(exit_code_of(result.verdict), entry.expected.exit_code);
    if (entry.expected.exit_code != 3) {
      EXPECT_EQ(result.format, entry.format ? static_cast<std::size_t>(*entry.format) : unknown_format);
    }
    RuleIds passed = checker.passed();
    std::erase_if(passed, [&](const std::string& id) { return !as_set(entry.expected.passes).contains(id); });
    expect_rules(entry, result, passed);
    expect_words(entry.expected, result);
  }
}

TEST(Corpus, IsTheSameEachTime) { EXPECT_TRUE(build_corpus() == corpus_cases()); }

TEST(Corpus, HasNoNameOrPathTwice) {
  std::set<std::string> taken;
  for (const CorpusCase& entry : corpus_cases()) {
    EXPECT_TRUE(taken.insert(entry.name).second) << entry.name;
    EXPECT_TRUE(taken.insert(entry.path).second) << entry.path;
    for (const SideFile& file : entry.side_files) EXPECT_TRUE(taken.insert(file.path).second) << file.path;
  }
}

TEST(Corpus, CommittedExamplesAreThoseOfTheRecipes) {
  std::map<std::string, Bytes> made;
  for (const CorpusCase& entry : corpus_cases()) {
    made["corpus/" + entry.path] = entry.bytes;
    for (const SideFile& file : entry.side_files) made["corpus/" + file.path] = file.bytes;
  }
  std::erase_if(made, [](const auto& file) { return !file.first.starts_with("corpus/examples/"); });
  for (const auto& file : std::filesystem::recursive_directory_iterator("corpus/examples")) {
    EXPECT_TRUE(file.is_directory() || made.contains(file.path().string())) << file << " has no recipe";
  }
  for (const auto& [path, bytes] : made) {
    EXPECT_TRUE(read_file(path, Limits{}.max_size) == bytes)
        << path << ": copy it from what 'sigconform corpus' writes";
  }
}

TEST(Corpus, HasAGoodRecordInEveryContainer) {
  TestChecker checker(shipped_book());
  unsigned met = 0;
  for (const CorpusCase& entry : corpus_cases()) {
    if (entry.is_bare() && entry.conforms() && entry.format == Format::compressed) {
      met |= checker.check(entry.bytes).containers;
    }
  }
  EXPECT_EQ(met, (2U << static_cast<unsigned>(Container::zip)) - 1);
}

}  // namespace
}  // namespace sigconform
