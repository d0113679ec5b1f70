#include "engine/result/ledger.h"

#include <gtest/gtest.h>

namespace sigconform {
namespace {

TEST(Ledger, TheListIsBoundedAndTheSameInAnyOrder) {
  Ledger whole;
  std::array<Ledger, 2> halves;
  for (unsigned i = 0; i < 50; ++i) {
    whole.enter(Fate::attachment, i % 7, "a", "#" + std::to_string(i));
    halves[i % 2].enter(Fate::attachment, (49 - i) % 7, "a", "#" + std::to_string(49 - i));
  }
  const std::vector<LedgerEntry> joined = (halves[1] += halves[0]).not_examined();
  ASSERT_EQ(joined.size(), Ledger::most_listed);
  for (std::size_t i = 0; i < joined.size(); ++i) EXPECT_EQ(joined[i].path, whole.not_examined().at(i).path);
  EXPECT_EQ(joined.front().size, 6U);
  EXPECT_EQ(halves[1].not_listed(), 30U);
}

TEST(Ledger, OnlyWhatWasNotExaminedCountsAsSuch) {
  Ledger ledger;
  for (const Fate fate : {Fate::judged, Fate::wrapper, Fate::parameters, Fate::side_file, Fate::excluded})
    ledger.enter(fate, 10, "a");
  EXPECT_EQ(ledger.counts().bytes.total(), 20U);
  EXPECT_EQ(ledger.counts().hidden, 1U);
  ASSERT_EQ(ledger.not_examined().size(), 1U);
  EXPECT_EQ(name_of(ledger.not_examined()[0].fate), "excluded");
}

}  // namespace
}  // namespace sigconform
