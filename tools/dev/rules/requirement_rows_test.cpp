#include <gtest/gtest.h>

#include "engine/testing/corpus_cases.h"

namespace sigconform {
namespace {

std::map<std::string, Result> rows_of(const CorpusCase& entry, const TemporaryFolder& folder) {
  TestChecker checker = checker_for(entry, folder);
  checker.check_file(folder.write(entry.path, entry.bytes));
  return checker.requirement_rows();
}

std::vector<Requirement> table_a1() {
  std::vector<Requirement> rows = shipped_book().requirements;
  std::erase_if(rows, [](const Requirement& row) { return !shipped_book().tables[row.table].is_standard(); });
  return rows;
}

TEST(RequirementRows, AreThoseThatTheRecipesName) {
  const TemporaryFolder folder;
  for (const CorpusCase& entry : corpus_cases()) {
    if (entry.expected.broken.empty() && entry.expected.not_applicable.empty()) continue;
    const std::map<std::string, Result> rows = rows_of(entry, folder);
    for (const std::string& id : entry.expected.broken) EXPECT_EQ(rows.at(id), Result::fail) << entry.name << " " << id;
    for (const std::string& id : entry.expected.not_applicable)
      EXPECT_EQ(rows.at(id), Result::not_applicable) << entry.name << " " << id;
  }
}

TEST(RequirementRows, EachFailsForSomeRecordUnlessTheTableSaysThatNoneCanBreakIt) {
  const TemporaryFolder folder;
  RuleIds failed;
  std::set<std::pair<std::optional<Format>, std::vector<std::string>>> tried;
  for (const CorpusCase& entry : corpus_cases()) {
    if (entry.expected.errors.empty()) continue;
    if (!tried.emplace(entry.format, entry.expected.errors).second && entry.expected.broken.empty()) continue;
    for (const auto& [id, result] : rows_of(entry, folder)) {
      if (result == Result::fail) failed.insert(id);
    }
  }
  ASSERT_EQ(table_a1().size(), 83U);
  for (const Requirement& row : table_a1())
    EXPECT_EQ(failed.contains(row.id), row.unbreakable.empty() && row.level != Level::three_c) << row.id;
}

TEST(RequirementRows, EachWithASubjectHasARecordOfItsFormatThatLacksIt) {
  for (const Requirement& row : table_a1()) {
    const auto lacks_it = [&](const CorpusCase& entry) {
      const std::vector<std::string>& ids = entry.expected.not_applicable;
      return std::find(ids.begin(), ids.end(), row.id) != ids.end() &&
             contains(row.formats, static_cast<std::size_t>(*entry.format));
    };
    EXPECT_EQ(std::any_of(corpus_cases().begin(), corpus_cases().end(), lacks_it), row.subject.has_value()) << row.id;
  }
}

}  // namespace
}  // namespace sigconform
